import { isReserved } from "../enum/names.js";
import { show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";
import { EnumValue } from "../enum/value.js";
import { OptionValue } from "../result/option-value.js";
import { err, ok } from "../result/result-value.js";
import { convert } from "./convert.js";
import { type Copy, familyOf, isLive, shallowCopy } from "./kinds.js";
import type { AnyFactory, Revived, TagsOf } from "./types.js";

/** Returns the function that makes a plain form live, and gives `false` for all else. */
export const makerFor = (factories: readonly AnyFactory[]): ((copy: Copy) => EnumValue | false) => {
  for (const factory of factories) {
    if (!factory?._) throw Error(`Expected a factory, got ${show(factory)}`);
  }
  // The cast lets it take any `shallowCopy`. That of a class instance has no tag.
  return ((copy: Tagged) =>
    typeof copy?.tag === "string" &&
    !isReserved(copy.tag) &&
    Object.keys(copy).every((key) => key === "tag" || key === "data") &&
    (copy.tag === "Ok"
      ? ok(copy.data)
      : copy.tag === "Err"
        ? err(copy.data)
        : copy.tag === "Some" || copy.tag === "None"
          ? new OptionValue(copy.tag, copy.data)
          : // A factory without keys answers to any tag.
            (!factories[0] ||
              factories.some((factory) => factory._.keys?.includes(copy.tag) ?? true)) &&
            new EnumValue(copy.tag, copy.data))) as never;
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
  return (_, value) => {
    // Most parts have no tag, and are not worth a copy.
    if (!isLive(value)) return ("tag" in Object(value) && make(shallowCopy(value))) || value;
    // An enum's own reviver, if it ran first, has left an `Ok` without the methods of a result.
    const again = familyOf(value) === "Enum" && make({ tag: value.tag, data: value.data });
    return again && familyOf(again) !== "Enum" ? again : value;
  };
}
