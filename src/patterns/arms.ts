import type { Hint } from "../enum/types/arms.js";
import type { KeepAwaited } from "../enum/types/async-arms.js";
import type { Missing, Unopened } from "./missing.js";
import type { At } from "./steps.js";
import type { First, Others } from "./subject.js";
import type { KeyText, Paths } from "./syntax.js";
import type { Verdict } from "./verdict.js";

/** What arms with the keys `Given` must look like to match values of the types in a tuple. */
export type PatternArms<Types, Given extends PropertyKey, R> = [Given] extends [never]
  ? EarlyArms<Unopened<Types, never>, R>
  : {
      [Key in Given]: Arm<Arguments<Types, Key>, R, Given> &
        (Key extends "_" ? unknown : Verdict<Types, KeyText<Key>>);
    } & ("_" extends Given
      ? Offered<Unopened<Types, KeyText<Exclude<Given, "_">>> | Given> & Demanded<"_">
      : Demanded<Missing<Types, KeyText<Given>> | Given>);

/** Brings the expected type to arms without parameters, which are read before the keys are known. */
export type EarlyArms<Keys extends PropertyKey, R> = {
  [Key in Keys | "_"]: Arm<never, R, Keys>;
} & {
  [key: string]: Arm<never, R, Keys>;
};

/** An arm that keeps the literals of the expected result `R`, even if async. It waits for `Keys`. */
export type Arm<Args extends unknown[], R, Keys> = KeepAwaited<
  { arm: (...values: Args) => Hint<R> },
  R,
  Keys
>["arm"];

// `Keys` must hold the given keys too, or a type parameter is not judged by its constraint.
export type Demanded<Keys extends PropertyKey> = { [Key in Keys]: unknown };
export type Offered<Keys extends PropertyKey> = { [Key in Keys]?: unknown };

/**
 * Admits any arms. Its last branch is never taken: the compiler infers `Given` from it before it
 * reads the arms' bodies, and finds in it the arguments for an arm that is a generic function.
 */
export type PatternKeys<Types, Given extends PropertyKey> = [Given] extends [unknown]
  ? NonNullable<unknown>
  : { [Key in Given]: (...values: Arguments<Types, Key>) => unknown };

type Arguments<Types, Key> = Key extends "_" ? Items<Types> : Ends<Types, KeyText<Key>>;

type Items<Types> = Types extends readonly [...infer Item] ? Item : never;

type Ends<Types, Text> = Text extends `${infer Column},${infer Rest}`
  ? [At<First<Types>, Paths<Column>>, ...Ends<Others<Types>, Rest>]
  : [At<First<Types>, Paths<Text>>];
