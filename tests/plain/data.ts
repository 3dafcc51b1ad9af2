import * as fc from "fast-check";
import { Err, IronEnum, None, Ok, Some } from "iron-enum";

export const Fault = IronEnum({ keys: ["Gone", "Late"] });
export const Task = IronEnum();

/** An enum of the user's with the tags of `Result` and `Option`. */
export const Own = IronEnum({ keys: ["Ok", "Err", "Some", "None"] });

export const makers = [Ok, Err, Some, () => None(), Fault.Late, () => Fault.Gone(), Task.Run];

const richLeaves = [
  fc.date({ noInvalidDate: true }),
  fc.bigInt(),
  fc.constantFrom(undefined, Number.NaN),
];

/** Nested data with live values in it. If it is not `rich`, JSON can write it. */
export function dataWith({ rich = true, keys = ["__proto__", "constructor"], more = [] } = {}) {
  const key = fc.constantFrom("a", "data", "match", ...keys);
  const short = { maxLength: 3 };
  return fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.oneof(fc.integer(), fc.constantFrom("Ok", "", null), ...(rich ? richLeaves : [])),
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom(...makers, ...more), tie("data"))
          .map(([make, data]) => make(data)),
      },
      fc.array(tie("data"), short),
      fc.array(fc.tuple(key, tie("data")), short).map(Object.fromEntries),
      tie("data").map((data) => ({ tag: "Ok", data, id: 1 })),
      ...(rich
        ? [
            fc.array(tie("data"), short).map((items) => new Set(items)),
            fc.array(fc.tuple(tie("data"), tie("data")), short).map((pairs) => new Map(pairs)),
          ]
        : []),
    ),
  })).data;
}

/** Spells out data with the class of each part, in order, so that equal outlines leave no doubt. */
export function outline(part) {
  if (typeof part !== "object" || !part) return part;
  const contents =
    part instanceof Date ? [+part] : Symbol.iterator in part ? [...part] : Object.entries(part);
  return [Object.getPrototypeOf(part)?.constructor.name, ...contents.map(outline)];
}
