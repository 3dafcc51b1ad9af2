// What the checks of stored data share. Each random case is the text of an expression, so that
// it can be made with either package, and a difference shows as a program.
import { existsSync } from "node:fs";
import { inspect } from "node:util";

/** All that a checkout's entries for data export, in one object. */
export async function packageIn(checkout) {
  const entries = ["serde", "plain", "schema", "zod", "algebraic", "."]
    .map((folder) => `${checkout}/src/${folder}/index.ts`)
    .filter(existsSync);
  return Object.assign({}, ...(await Promise.all(entries.map((entry) => import(entry)))));
}

/** Gives the function that evaluates an expression, in which the members of `scope` are names. */
export const evaluatorIn = (scope) => (text) =>
  new Function("scope", `with (scope) return ${text}`)(scope);

/** Spells out data with the family of each live value, in the same words for any release. */
export function describe(part) {
  if (typeof part !== "object" || part === null) return inspect(part);
  const list = (parts) => Array.from(parts, describe).join(", ");
  if (typeof part.matchExhaustive === "function") {
    const family = ("isOk" in part && "Result") || ("isSome" in part && "Option") || "Enum";
    return `${family}.${part.tag}(${describe(part.data)})`;
  }
  if (part instanceof Date) return `Date(${+part})`;
  if (part instanceof Error) return `${part.name}(${describe(part.message)})`;
  if (Array.isArray(part)) return `[${list(part)}]`;
  if (part instanceof Map || part instanceof Set) return `${part.constructor.name}(${list(part)})`;
  // A program cannot well tell a missing field from an `undefined` one, and JSON has no order of keys.
  const keys = Object.keys(part).filter((key) => part[key] !== undefined);
  return `{ ${keys
    .sort()
    .map((key) => `${inspect(key)}: ${describe(part[key])}`)
    .join(", ")} }`;
}

export const REFUSED = "refused";

/** What `work` gives, or `undefined` if it throws. The words of a refusal may change. */
export function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const outcomeOf = (work) => attempt(() => describe(work())) ?? REFUSED;

/**
 * Names how the opening of stored data has changed. A release that did not give back the value
 * that was `written` had a fault, which may be mended. Any other change is named by its `subject`.
 */
export function changeIn({ written, before, after }, subject) {
  if (after === written) return `what it ${before === REFUSED ? "refused" : "misread"} opens whole`;
  if (after === REFUSED) return `${subject} is refused`;
  if (before === REFUSED) return "what it refused is misread";
  return `${subject} ${before === written ? "opens as another value" : "is misread otherwise"}`;
}
