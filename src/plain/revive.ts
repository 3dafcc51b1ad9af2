import type { Tagged } from "../enum/arms.js";
import { isReserved } from "../enum/names.js";
import { show } from "../enum/show.js";
import { EnumValue } from "../enum/value.js";
import { OptionValue } from "../result/option-value.js";
import { err, ok } from "../result/result-value.js";
import { convert } from "./convert.js";
import { type Copy, familyOf, isLive, shallowCopy } from "./kinds.js";
import type { AnyFactory, Revived, TagsOf } from "./types.js";

/** A real result or option if the tag is one of theirs, or else `false`. */
export const builtIn = (tag: string, data: unknown): EnumValue | false =>
  tag === "Ok"
    ? ok(data)
    : tag === "Err"
      ? err(data)
      : (tag === "Some" || tag === "None") && new OptionValue(tag, data);

/** Returns the function that makes a plain form live, and gives `false` for all else. */
const makerFor = (factories: readonly AnyFactory[]): ((copy: Copy) => EnumValue | false) => {
  for (const factory of factories) {
    if (!factory?._) throw new Error(`Expected a factory, got ${show(factory)}`);
  }
  // The cast lets it take any `shallowCopy`. That of a class instance has no tag.
  return ((copy: Tagged) =>
    typeof copy?.tag === "string" &&
    !isReserved(copy.tag) &&
    Object.keys(copy).every((key) => key === "tag" || key === "data") &&
    (builtIn(copy.tag, copy.data) ||
      // A factory without keys answers to any tag.
      ((!factories[0] || factories.some((factory) => factory._.keys?.includes(copy.tag) ?? true)) &&
        new EnumValue(copy.tag, copy.data)))) as never;
};

/**
 * The inverse of `toPlain`: makes each `{ tag, data }` and `{ tag }` live, at any
 * depth. Given factories with `keys`, it takes only their tags, and those of
 * `Result` and `Option`. A live value stays as it is. No payload is checked.
 *
 * @throws If a further argument is no factory.
 * @example
 * ```ts
 * const sent = structuredClone(toPlain({ user: Ok(Some("ada")) }));
 * revive(sent).user.unwrap().unwrapOr("nobody"); // => "ada"
 * ```
 */
export function revive<T, F extends AnyFactory[] = []>(
  data: T,
  ...factories: F
): Revived<T, TagsOf<F>>;
export function revive(data: unknown, ...factories: AnyFactory[]): unknown {
  return convert(data, makerFor(factories));
}

/**
 * Returns a reviver for `JSON.parse` that does what `revive` does.
 *
 * @throws If an argument is no factory.
 * @example
 * ```ts
 * JSON.parse(JSON.stringify({ user: Some("ada") }), reviver()); // => { user: Some("ada") }
 * ```
 */
export function reviver(...factories: AnyFactory[]): (key: string, value: unknown) => unknown {
  const make = makerFor(factories);
  return (_, value) =>
    // An enum's own reviver, if it ran first, has left an `Ok` without the methods of a result.
    (isLive(value)
      ? familyOf(value) === "Enum" && builtIn(value.tag, value.data)
      : make(shallowCopy(value))) || value;
}
