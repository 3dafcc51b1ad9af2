// A payload for fast-check's counterexamples. What `show` leaves out to be short may be the culprit.
import { className, guarded, isCollection, isObject, type Part } from "./show.js";

/** The name of the symbol under which fast-check looks for a printer. */
export const FAST_CHECK = "fast-check/toStringMethod";

/** A list ends here, since a few shared parts can stand for a text of any length. */
const MAX_LENGTH = 1_000_000;

const list = <T>(items: Iterable<T>, print: (item: T) => string): string => {
  let text = "";
  for (const item of items) {
    if (text.length > MAX_LENGTH) return `${text},...`;
    text += (text && ",") + print(item);
  }
  return text;
};

const spellFields = (part: Part): string => {
  const fields = { ...part };
  return `{${list(Reflect.ownKeys(fields), (key) => `${spell(key)}:${spell(fields[key])}`)}}`;
};

const spellObject = (part: Part): string => {
  const name = className(part);
  if (Array.isArray(part) && Object.keys(part).length !== part.length) {
    return `Array(${part.length})${spellFields(part)}`;
  }
  if (isCollection(part)) return `${name}[${list(part, spell)}]`;
  if (typeof part.toJSON === "function") return `${name}(${spell(part.toJSON())})`;
  const fields = spellFields(part);
  const hasText = typeof part.toString === "function" && `${part}` !== "[object Object]";
  return hasText ? `${part}${fields === "{}" ? "" : fields}` : name + fields;
};

const describe = (value: unknown): string => {
  const printer = Object(value)[Symbol.for(FAST_CHECK)];
  if (printer) return printer.call(value);
  if (isObject(value)) return spellObject(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
};

/** Describes any value in full, as deep as the stack allows, and never throws. */
export const spell = (value: unknown): string => guarded(value, () => describe(value), Infinity);
