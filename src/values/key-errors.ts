import { clip } from "../enum/show.js";
import type { Draft } from "./draft.js";

/** For `part`, which `holder` is about to write. */
export function noKeyError(part: unknown, holder: Draft | undefined): TypeError {
  return refusal(describe(part), holdersUpTo(holder));
}

/** For a part that has a field with this key. */
export function symbolKeyError(key: symbol, holder: Draft | undefined): TypeError {
  return refusal(`the key ${describe(key)}`, holdersUpTo(holder));
}

/** Throws if a part is being written within itself, and names the place where that first happens. */
export function refuseCycle(innermost: Draft | undefined): void {
  const holders = holdersUpTo(innermost);
  const seen = new Set<unknown>();
  for (const { part } of holders) {
    if (seen.has(part)) throw refusal("a cycle", holders.slice(0, seen.size));
    seen.add(part);
  }
}

/** A shared part is written each time, so a few objects can stand for a key of any length. */
const MAX_LENGTH = 50_000_000;

/** Throws if the whole key is too long. Where a cycle has made it so, the error names the cycle. */
export function checkLength(length: number, innermost: Draft | undefined): void {
  if (length <= MAX_LENGTH) return;
  refuseCycle(innermost);
  throw new RangeError(
    `toKey stops at ${MAX_LENGTH} characters; a shared part counts each time that it appears`,
  );
}

function describe(part: unknown): string {
  if (typeof part === "symbol") return clip(part.toString());
  if (typeof part === "function") return "a function";
  const name = Object.getPrototypeOf(part).constructor?.name;
  return name && name !== "Object" ? `an instance of ${name}` : "an instance of a class";
}

/** From the outermost. */
function holdersUpTo(innermost: Draft | undefined): Draft[] {
  const holders: Draft[] = [];
  for (let draft = innermost; draft; draft = draft.holder) holders.push(draft);
  return holders.reverse();
}

/** A longer path is cut in the middle. */
const MAX_STEPS = 20;

function refusal(what: string, holders: readonly Draft[]): TypeError {
  const steps = holders.map(stepInto);
  if (steps.length > MAX_STEPS) steps.splice(MAX_STEPS / 2, steps.length - MAX_STEPS, " ... ");
  return new TypeError(`toKey cannot make a key of ${what}, at value${steps.join("")}`);
}

/** A `Set` counts as the list of its members, and a `Map` as that of its `[key, value]` pairs. */
function stepInto({ kind, names, position }: Draft): string {
  if (kind === "live") return ".data";
  const name = names[position];
  if (name === undefined) return `[${position - names.length}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${clip(name)}` : `[${JSON.stringify(clip(name))}]`;
}
