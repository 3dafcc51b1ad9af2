import { createTools } from "../enum/tools.js";
import { allSome } from "./collect.js";
import { runBlock } from "./gen.js";
import { isOfFamily } from "./is-of-family.js";
import { none, OptionValue, some } from "./option-value.js";
import type { NoneValue, SomeValue } from "./types/option.js";
import type { OptionStatic } from "./types/option-static.js";

/** A value of the type `T`, or none. */
// The argument of `NoneValue` serves inference, as in `Result`.
export type Option<T> = SomeValue<T> | NoneValue<T & (T extends unknown ? never : never)>;

// Each `as never` below hands an untyped run time to its public type.

/** Makes an `Option` with a value, which may be `null` or `undefined`. */
export const Some: <T>(value: T) => Option<T> = some as never;

/** Makes an `Option` without a value. */
export const None: <T = never>() => Option<T> = none as never;

const make = (tag: string, data: unknown): OptionValue => new OptionValue(tag, data);

/** Makes factories for options, and makes and combines options. */
export const Option: OptionStatic = /* @__PURE__ */ Object.assign(
  () => ({
    Some: some,
    None: none,
    _: createTools({ Some: some, None: none }, ["Some", "None"], make, "unwrap"),
  }),
  {
    isOption: (value: unknown) => isOfFamily(value, "isSomeAnd", "Some", "None"),
    all: allSome,
    fromNullable: (value: unknown) =>
      value === null || value === undefined ? none() : some(value),
    gen: (first: unknown, second: unknown) => runBlock(first, second, "Some", "None"),
  },
) as never;
