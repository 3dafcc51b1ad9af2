// What is wrong with a pattern, as a sentence, or `never`.
import type { EnumMethods } from "../enum/value-types.js";
import type { Inside, Known, Spelt, Tags } from "./steps.js";
import type { Columns } from "./syntax.js";

export type Fault<Types extends readonly unknown[], Text> = number extends Types["length"]
  ? "an array of unknown length takes no pattern: pass a tuple"
  : Types["length"] extends Columns<Text>["length"]
    ? ColumnFaults<Types, Columns<Text>>
    : `expected ${Types["length"]} ${Types["length"] extends 1 ? "value" : "values"}, but this pattern has ${Columns<Text>["length"]}`;

type ColumnFaults<Types extends readonly unknown[], Paths extends unknown[]> = {
  [I in keyof Paths]: PathFault<Types[I & keyof Types], Paths[I]>;
}[number];

type PathFault<T, Path, Before extends string = ""> = Path extends "_"
  ? never
  : [T] extends [never]
    ? never
    : Path extends `${infer Step}.${infer Rest}`
      ? Step extends "_"
        ? "'_' can only be the last step"
        : Step extends `${Tags<Known<T>>}`
          ? PathFault<Inside<Known<T>, Step>, Rest, Before extends "" ? Step : `${Before}.${Step}`>
          : [Spelt<T, Step>] extends [never]
            ? Stray<T, Step, Before>
            : `'${Step}' is a literal, and has no payload`
      : Path extends `${Tags<Known<T>>}`
        ? never
        : [Spelt<T, Path>] extends [never]
          ? Stray<T, Path & string, Before>
          : never;

type Stray<T, Step extends string, Before extends string> =
  Step extends RuledOut<T>
    ? never
    : `'${Step}' is not a variant or literal of ${Before extends "" ? "this value" : `the payload of '${Before}'`}`;

/** What narrowing may have taken out of `T`. It may keep its arms. */
type RuledOut<T> = T extends boolean
  ? `${boolean}`
  : T extends EnumMethods<infer V>
    ? keyof V
    : never;
