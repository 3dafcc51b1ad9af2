// Writes how a match tells our values from strangers. Whatever the branches do not take, a
// stranger or a tag with no arm, goes to the real `match`, which also words the errors.
import type { Span } from "oxc-parser";
import type { Arm, NamedArm } from "./arms.js";
import type { Captures } from "./captures.js";
import type { Part } from "./output.js";
import type { Site } from "./sites.js";

/** What both forms of a match are made of. */
export interface Dispatch {
  /** The variable that holds the receiver. */
  readonly value: string;
  /** The other variables, each with its value. */
  readonly steps: readonly (readonly [string, Part])[];
  /** Tests whether the branches may take the receiver. */
  readonly isOurs: string;
  readonly tag: string;
  readonly realCall: Part;
  /** The variable that holds each named arm. */
  readonly held: ReadonlyMap<NamedArm, string>;
}

/** The arguments as they were written, but for the named arms, which have been read already. */
function copyOf(nodes: readonly Span[], held: Dispatch["held"]): Part {
  let start = nodes[0]?.start ?? 0;
  const parts = [...held].map(([{ name, isShorthand }, variable]) => {
    const verbatim = { start, end: isShorthand ? name.end : name.start };
    start = name.end;
    return [{ verbatim }, isShorthand ? `: ${variable}` : variable];
  });
  return [parts, { verbatim: { start, end: nodes.at(-1)?.end ?? 0 } }];
}

/** Makes `copy` in a function of its own, so that its closures hold nothing of the caller's. */
function apart(copy: Part, { names, hasThis }: Captures, held: Dispatch["held"]): Part {
  const list = [...names, ...held.values()].join(", ");
  if (hasThis) return [`(function (${list}) {return `, copy, `}).call(this, ${list})`];
  return names.length > 0 ? [`((${list}) => (`, copy, `))(${list})`] : copy;
}

export function dispatch({ call, method, arms, captures }: Site, fresh: () => string): Dispatch {
  const value = fresh();
  const held = new Map(arms.filter((arm) => "name" in arm).map((arm) => [arm, fresh()]));
  const reads = [...held].map(([{ name }, variable]) => [variable, name] as const);
  const areFunctions = reads.map(([variable]) => ` && typeof ${variable} === "function"`).join("");

  if (!method) {
    const tag = fresh();
    // If all arms are functions, only an error is left for the real one to find, so it needs none.
    const copy =
      held.size > 0 ? apart(copyOf(call.arguments.slice(1), held), captures, held) : "{}";
    return {
      value,
      steps: [...reads, [tag, `${value}?.tag`]],
      isOurs: `typeof ${tag} === "string"${areFunctions}`,
      tag,
      realCall: [call.callee, `(${value}, `, copy, ")"],
      held,
    };
  }

  // The mark is read from the prototype, so a proxy sees only the one read that it would have seen.
  // The methods are compared in case the receiver has one of its own, such as a spy.
  const [found, prototype, reflect] = [fresh(), fresh(), fresh()];
  // With no such method, calling it gives the engine's usual error.
  const callee = `${found} ?? ${value}.${method}()`;
  const copy = apart(["[", copyOf(call.arguments, held), "]"], captures, held);
  return {
    value,
    steps: [
      [found, `${value}.${method}`],
      ...reads,
      [prototype, `Object.getPrototypeOf(${value})`],
      // To V8 a global that has never been read is a call, for which a loop around the match
      // would keep its variables in memory. Read on every pass, it is a constant.
      [reflect, "Reflect"],
    ],
    isOurs: `${prototype}?.$$match === 1 && ${prototype}.${method} === ${found}${areFunctions}`,
    tag: `${value}.tag`,
    realCall: [`${reflect}.apply(${callee}, ${value}, `, copy, ")"],
    held,
  };
}

export const argumentsOf = ({ tag }: Arm, value: string): string[] =>
  tag === undefined ? [value] : [`${value}.data`, value];

export function callOf(arm: Arm, { value, held }: Dispatch): Part {
  const list = `(${argumentsOf(arm, value).join(", ")})`;
  if ("name" in arm) return `${held.get(arm)}${list}`;
  const { fn, isMethod } = arm;
  const keyword = `${fn.async ? "async " : ""}function${fn.generator ? "*" : ""}`;
  return ["(", isMethod ? keyword : "", fn, `)${list}`];
}
