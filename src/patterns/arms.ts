import type { Hint } from "../enum/arms.js";
import type { Fault } from "./faults.js";
import type { Missing } from "./missing.js";
import type { At, Values } from "./steps.js";
import type { Columns, KeyText } from "./syntax.js";

/** What arms with the keys `Given` must look like to match the subject `S`. */
export type PatternArms<S, Given extends PropertyKey, R> = ([Given] extends [never]
  ? AnyArms<R>
  : unknown) & {
  [Key in Given]: Key extends "_"
    ? (...values: Items<Values<S>>) => Hint<R>
    : Arm<Values<S>, KeyText<Key>, R>;
} & ("_" extends Given ? unknown : { [Key in Missing<Values<S>, KeyText<Given>>]: unknown });

/** Arms without parameters are read before `Given` is known. This brings them the expected type. */
export type AnyArms<R> = { [key: string]: (...values: never) => Hint<R> };

type Items<Types> = Types extends readonly [...infer Item] ? Item : never;

// No function fits a string, so the compiler prints the fault at its arm.
type Arm<Types extends readonly unknown[], Text, R> = [Fault<Types, Text>] extends [never]
  ? (...values: Arguments<Types, Columns<Text>>) => Hint<R>
  : Fault<Types, Text>;

type Arguments<Types, Paths extends unknown[]> = {
  [I in keyof Paths]: At<Types[I & keyof Types], Paths[I]>;
};
