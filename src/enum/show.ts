const MAX_LENGTH = 100;
const MAX_DEPTH = 100;

/** Cuts text to a length that fits a message. */
export const clip = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;

/** The parts that are being printed. It is shared, as printing goes through `toString` and back. */
const ancestors: unknown[] = [];

/** Returns what `print` does, or dots where `part` holds itself, lies too deep, or throws. */
export const guarded = (part: unknown, print: () => string, maxDepth = MAX_DEPTH): string => {
  if (ancestors.length > maxDepth || ancestors.includes(part)) return "...";
  ancestors.push(part);
  try {
    return print();
  } catch {
    return "...";
  } finally {
    ancestors.pop();
  }
};

/** An object, with all that `show` looks for in one. */
export interface Part {
  [key: string | symbol]: unknown;
  toJSON?(): unknown;
}

export const isObject = (value: unknown): value is Part =>
  typeof value === "object" && value !== null;

/** Knows a value of any copy of the package. */
const isEnumValue = (part: Part): boolean => Boolean(part.toJSON && part.match);

/** Collections have `entries`. Iterators, which a loop would use up, do not. */
export const isCollection = (part: Part): part is Part & Iterable<unknown> =>
  Boolean(part[Symbol.iterator] && part.entries);

/** Inside an object or a list, a bigint and an error stand in quotes, as JSON would need them. */
const showMember = (member: unknown): string =>
  show(typeof member === "bigint" || member instanceof Error ? String(member) : member);

const append = (list: string, item: string): string => (list ? `${list},${item}` : item);

const showItems = (items: Iterable<unknown>): string => {
  let text = "";
  for (const item of items) {
    if (text.length > MAX_LENGTH) break;
    text = append(text, showMember(item));
  }
  return `[${text}]`;
};

const showFields = (part: Part): string => {
  let text = "";
  for (const key of Object.keys(part)) {
    if (text.length > MAX_LENGTH) break;
    const field = part[key];
    if (typeof field !== "function") text = append(text, `${show(key)}:${showMember(field)}`);
  }
  return `{${text}}`;
};

export const className = (part: Part): string =>
  Array.isArray(part) || part.constructor === Object ? "" : (part.constructor?.name ?? "");

const describe = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(clip(value));
  if (!isObject(value) || value instanceof Error || isEnumValue(value)) return String(value);
  if (isCollection(value)) return className(value) + showItems(value);
  if (value.toJSON) return show(value.toJSON());
  return className(value) + showFields(value);
};

/**
 * Describes any value in a few words, much as JSON would, and never throws.
 * It stops reading where the text is long enough, so the work is bounded too.
 */
export const show = (value: unknown): string => clip(guarded(value, () => describe(value)));
