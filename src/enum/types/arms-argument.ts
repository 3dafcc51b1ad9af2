// What the `match` family tells the compiler and the editor about the arms, besides checking them.
// tests/toolchain/editor.check.ts shows what the links are for.

import type { ArmLinks } from "./arm-links.js";
import type { ArmsByName, Tagged } from "./arms.js";

/**
 * The type of the arms `H`, with the keys `Given`, as an argument. The links to the variants `V`
 * let rename and go-to-definition reach the arms. Those to the arms as `Written` keep a half-typed
 * name out of the completions.
 */
export type ArmsArgument<H, Given extends PropertyKey, V, Written> = H &
  LinkedKeys<ArmLinks<V> & Record<Given, unknown>, Given> &
  ArmLinks<Written>;

// Lets the compiler infer `Given` before it checks the arms' bodies. Each key takes its declaration
// from `Source`, as in `Pick`.
type LinkedKeys<Source, Given extends keyof Source> = { [K in Given]: NonNullable<unknown> };

/**
 * Tells an arm that is a generic function, such as `Ok`, what it is called with. The compiler
 * looks that up before it has filled in any type parameter, so it sees the constraint of `Stage`.
 * In the call itself `Stage` is its default, a literal, and this asks nothing of the arms.
 */
export type ArmGuide<
  Stage,
  E extends Tagged,
  Tags extends PropertyKey,
  Given,
> = Stage extends unknown
  ? string extends Stage
    ? ArmsByName<E, Tags, unknown> & { _: (rest: Exclude<E, { tag: Given }>) => unknown }
    : unknown
  : never;
