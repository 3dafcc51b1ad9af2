import type { Hint } from "../enum/arms.js";
import type { Missing } from "./missing.js";
import type { At } from "./steps.js";
import type { Columns, KeyText } from "./syntax.js";
import type { Verdict } from "./verdict.js";

/** What arms with the keys `Given` must look like to match values of the types in a tuple. */
export type PatternArms<Types, Given extends PropertyKey, R> = EarlyArms<Given, R> & {
  [Key in Given]: ((...values: Arguments<Types, Key>) => Hint<R>) &
    (Key extends "_" ? unknown : Verdict<Types, KeyText<Key>>);
} & ("_" extends Given ? unknown : { [Key in Missing<Types, KeyText<Given>> | Given]: unknown });

/** Arms without parameters are read before `Given` is known. This brings them the expected type. */
export type EarlyArms<Given, R> = [Given] extends [never]
  ? { [key: string]: (...values: never) => Hint<R> }
  : unknown;

/**
 * Admits any arms. Its last branch is never taken: the compiler infers `Given` from it before it
 * reads the arms' bodies, and finds in it the arguments for an arm that is a generic function.
 */
export type PatternKeys<Types, Given extends PropertyKey> = [Given] extends [unknown]
  ? NonNullable<unknown>
  : { [Key in Given]: (...values: Arguments<Types, Key>) => unknown };

type Arguments<Types, Key> = Key extends "_" ? Items<Types> : Ends<Types, Columns<KeyText<Key>>>;

type Items<Types> = Types extends readonly [...infer Item] ? Item : never;

type Ends<Types, Paths, Done extends unknown[] = []> = Paths extends [infer Path, ...infer Rest]
  ? Ends<Types, Rest, [...Done, At<Types[Done["length"] & keyof Types], Path>]>
  : Done;
