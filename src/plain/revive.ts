import type { Fields } from "../data/fields.js";
import { familyOf, kindOf } from "../data/kinds.js";
import { isReserved } from "../enum/names.js";
import { show } from "../enum/show.js";
import { convert } from "./convert.js";
import { isLive } from "./is-live.js";
import { familyFor, makeLive } from "./make-live.js";
import type { AnyFactory, Revived, TagsOf } from "./types.js";

/** Returns the function that makes a plain form live, and gives `undefined` for other objects. */
function makerFor(factories: readonly AnyFactory[]): (fields: Fields) => object | undefined {
  for (const factory of factories) {
    if (!factory?._) throw Error(`Expected a factory, got ${show(factory)}`);
  }
  // A factory without keys answers to any tag.
  const isNamed = (tag: string): boolean =>
    factories.length === 0 || factories.some((factory) => factory._.keys?.includes(tag) ?? true);

  return (fields) => {
    const { tag } = fields;
    if (typeof tag !== "string" || isReserved(tag)) return undefined;
    if (Object.keys(fields).some((key) => key !== "tag" && key !== "data")) return undefined;
    const family = familyFor(tag);
    return family !== "Enum" || isNamed(tag) ? makeLive(family, tag, fields.data) : undefined;
  };
}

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
  return convert(data, { object: makerFor(factories) });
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
    // The cast repeats what the kind says.
    if (kindOf(value) === "Object") return make(value as Fields) ?? value;
    if (!isLive(value) || familyOf(value) !== "Enum") return value;
    // An enum's own reviver, if it ran first, has left an `Ok` without the methods of a result.
    const family = familyFor(value.tag);
    return family === "Enum" ? value : makeLive(family, value.tag, value.data);
  };
}
