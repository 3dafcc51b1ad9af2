// Of the faults of an untagged enum's variants, finds the one that says the most.

import type { Input } from "../../enum/tools.js";
import type { End, Fault } from "./faults.js";

/** How far a read got: the length of its fault's path, and the parts that it passed on the way. */
interface Reach {
  readonly levels: number;
  readonly passed: number;
}

interface Verdict extends Reach {
  /** The variant's fault, or none if no variant stands out. */
  readonly fault: Fault | undefined;
}

const NOWHERE: Verdict = { levels: 0, passed: 0, fault: undefined };

/** Variants share the faults of the parts that they share, so each is judged once. */
const verdicts: WeakMap<End, Verdict> = /* @__PURE__ */ new WeakMap();

const reachOfEnd = (end: End): Reach => {
  if (end.attempts) return verdictOn(end);
  const why = end.source ? end() : "";
  if (typeof why === "string") return NOWHERE;
  const path = (why.cause as Input)?.path; // Any property can be read from anything with `?.`.
  const levels = Array.isArray(path) ? path.length : 0;
  return levels > 0 ? { levels, passed: why.passed ?? 0 } : NOWHERE;
};

const reachOf = (fault: Fault): Reach => {
  if (typeof fault === "function") return reachOfEnd(fault);
  const { levels, passed } = reachOf(fault.inner);
  return { levels: levels + 1, passed: passed + (fault.passed ?? 0) };
};

const furthestFirst = (a: Reach, b: Reach): number => b.levels - a.levels || b.passed - a.passed;

const judge = ({ attempts = [] }: End): Verdict => {
  const all = attempts.map(({ tag, fault }) => ({ ...reachOf(fault), tag, fault }));
  const [best = NOWHERE, second = NOWHERE] = all.sort(furthestFirst);
  // In `{ t: "B", a: "x" }`, the unknown tag at `t` says more than an untagged variant's fault at `a`.
  const tagged = all.find(({ tag, levels }) => tag === undefined && levels === best.levels);
  if (tagged) return tagged;
  // `{}` is no nearer to `{ a: 1 }` than to `{ b: 1 }`.
  const isDraw = best.levels === 1 && best.passed < 0 && furthestFirst(best, second) === 0;
  return best.levels === 0 || isDraw ? NOWHERE : best;
};

const verdictOn = (end: End): Verdict => {
  const verdict = verdicts.get(end) ?? judge(end);
  verdicts.set(end, verdict);
  return verdict;
};

/** The fault of the variant that got furthest, if `end` is an untagged enum's and one did. */
export const furthestIn = (end: End): Fault | undefined => end.attempts && verdictOn(end).fault;
