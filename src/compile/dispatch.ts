// Writes how a match tells our values from strangers. Whatever the branches do not take, a
// stranger or a tag with no arm, goes to the real `match`, which also words the errors.
// All of it is ES5, since other plugins may have lowered the file already.
import type { Span } from "oxc-parser";
import type { Arm, NamedArm } from "./arms.js";
import type { Part } from "./output.js";
import type { Plan } from "./plan.js";
import type { Site } from "./sites.js";

/** A variable, and its value. */
type Step = readonly [string, Part];

/** What both forms of a match are made of. */
export interface Dispatch {
  /** The variable that holds the receiver. */
  readonly value: string;
  /** The other variables, in the order in which they are set. */
  readonly steps: readonly Step[];
  /** Tests whether the branches may take the receiver. */
  readonly isOurs: string;
  readonly tag: string;
  readonly realCall: Part;
  /** The variable that holds each named arm. */
  readonly held: ReadonlyMap<NamedArm, string>;
}

/** The arguments as they were written, but for the named arms, which have been read already. */
function copyOf(nodes: readonly Span[], held: Dispatch["held"]): Part {
  const parts: Part[] = [];
  let start = nodes[0]?.start ?? 0;
  for (const [{ name, isShorthand }, variable] of held) {
    if (isShorthand) parts.push({ verbatim: { start, end: name.end } }, `: ${variable}`);
    else parts.push({ verbatim: { start, end: name.start } }, variable);
    start = name.end;
  }
  return [parts, { verbatim: { start, end: nodes.at(-1)?.end ?? 0 } }];
}

export function dispatch({ call, method, arms }: Site, plan: Plan): Dispatch {
  const value = plan.fresh();
  const named = arms.filter((arm) => arm.kind === "named");
  const held = new Map(named.map((arm) => [arm, plan.fresh()]));
  const reads = [...held].map(([{ name }, variable]): Step => [variable, name]);
  const areFunctions = reads.map(([variable]) => `typeof ${variable} === "function"`);

  if (!method) {
    const tag = plan.fresh();
    // If all arms are functions, only an error is left for the real one to find, so it needs none.
    const copy = held.size > 0 ? copyOf(call.arguments.slice(1), held) : "{}";
    return {
      value,
      steps: [...reads, [tag, `${value} != null && ${value}.tag`]],
      isOurs: [`typeof ${tag} === "string"`, ...areFunctions].join(" && "),
      tag,
      realCall: [call.callee, `(${value}, `, copy, ")"],
      held,
    };
  }

  const [found, prototype, reflect] = [plan.fresh(), plan.fresh(), plan.fresh()];
  // The mark is read from the prototype, so a proxy sees only the one read that it would have seen.
  const isMarked = `${prototype} !== null && ${prototype}.$$match === 1`;
  // The receiver may have a method of its own, such as a spy.
  const isInherited = `${prototype}.${method} === ${found}`;
  // With no such method, calling it gives the engine's usual error.
  const callee = `${found} || ${value}.${method}()`;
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
    isOurs: [isMarked, isInherited, ...areFunctions].join(" && "),
    tag: `${value}.tag`,
    realCall: [`${reflect}.apply(${callee}, ${value}, [`, copyOf(call.arguments, held), "])"],
    held,
  };
}

export const argumentsOf = ({ tag }: Arm, value: string): string[] =>
  tag === undefined ? [value] : [`${value}.data`, value];

export function callOf(arm: Arm, { value, held }: Dispatch): Part {
  const list = `(${argumentsOf(arm, value).join(", ")})`;
  if (arm.kind === "named") return `${held.get(arm)}${list}`;
  const { fn, isMethod } = arm;
  const keyword = `${fn.async ? "async " : ""}function${fn.generator ? "*" : ""}`;
  return ["(", isMethod ? keyword : "", fn, `)${list}`];
}
