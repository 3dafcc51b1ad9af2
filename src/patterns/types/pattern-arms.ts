// The arms of `matchPattern`.
import type { Arm, Demanded, EarlyArms, Offered, SureFallback } from "./arm.js";
import type { Missing, Unopened } from "./missing.js";
import type { At, Single } from "./steps.js";
import type { First, Others } from "./subject.js";
import type { KeyText, Paths } from "./syntax.js";
import type { Verdict } from "./verdict.js";

/** What arms with the keys `Given` must look like to match values of the types in a tuple. */
export type PatternArms<Types, Given extends PropertyKey, R> = [Given] extends [never]
  ? EarlyArms<Unopened<Types, never>, R>
  : {
      [Key in Given]: Arm<Arguments<Types, Key, Given>, R, Given> &
        (Key extends "_" ? unknown : Verdict<Types, KeyText<Key>>);
    } & ("_" extends Given
      ? Offered<Unopened<Types, KeyText<Exclude<Given, "_">>> | Given> & SureFallback<Given>
      : Demanded<Missing<Types, KeyText<Given>> | Given> & Offered<Given>);

/**
 * Admits any arms. Its last branch is never taken: the compiler infers `Given` from it before it
 * reads the arms' bodies, and finds in it the arguments for an arm that is a generic function.
 */
export type PatternKeys<Types, Given extends PropertyKey> = [Given] extends [unknown]
  ? NonNullable<unknown>
  : { [Key in Given]: (...values: Arguments<Types, Key, Given>) => unknown };

/** What `onUnknown` gets: nothing is known of values that escape their types. */
export type Unknowns<Types> = Types extends readonly [...infer Items]
  ? { [Column in keyof Items]: unknown }
  : never;

type Arguments<Types, Key, Given> = Key extends "_"
  ? Leftovers<Types, Given>
  : Ends<Types, KeyText<Key>>;

/** What a bare `_` gets: every value whole. A lone one is no `null` or `undefined` that has an arm. */
type Leftovers<Types, Given> = Types extends readonly [infer Only]
  ? [WithoutNullish<Only, Extract<"null" | "undefined", Paths<KeyText<Given>>>>]
  : Types extends readonly [...infer Items]
    ? Items
    : never;

// Unlike `Exclude`, an intersection takes `null` from `T | null` and leaves what is still a `T`.
type WithoutNullish<T, Named> = [Named] extends [never]
  ? T
  : T &
      (
        | NonNullable<unknown>
        | ("null" extends Named ? never : null)
        | ("undefined" extends Named ? never : undefined)
      );

type Ends<Types, Text> = Text extends `${infer Column},${infer Rest}`
  ? [At<First<Types>, Paths<Column>>, ...Ends<Others<Types>, Rest>]
  : Single<At<First<Types>, Paths<Text>>>;
