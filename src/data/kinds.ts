// What a part of some data is. `toPlain`, `revive`, `shareStructure`, `equals` and `toKey` all ask
// here. Data comes from other copies of the package, from other realms and from behind proxies,
// so the identity of a class is only ever a shortcut.

import type { Tagged } from "../enum/types/arms.js";

/** Every enum value, `Result` and `Option` fits this, from any copy of the package. */
export interface LiveValue extends Tagged {
  readonly matchExhaustive: unknown;
}

/** The kinds of data. Any other object, a subclass of one of these included, has no kind. */
export type Kind = "live" | "Object" | "Array" | "Map" | "Set" | "Date" | "TypedArray";

export function kindOf(part: unknown): Kind | undefined {
  if (typeof part !== "object" || part === null) return undefined;
  const prototype: object | null = Object.getPrototypeOf(part);
  if (prototype === Object.prototype || prototype === null) return "Object";
  if (prototype === Array.prototype && Array.isArray(part)) return "Array";
  if (hasMethods(part, prototype)) return "live";
  if (isRoot(prototype)) return "Object";
  if (ArrayBuffer.isView(part)) {
    return Object.hasOwn(prototype, "BYTES_PER_ELEMENT") ? "TypedArray" : undefined;
  }
  // Under fake timers, the global `Date` is itself a subclass.
  const isSubclass = !isRoot(Object.getPrototypeOf(prototype)) && prototype !== Date.prototype;
  if (isSubclass) return undefined;
  if (Array.isArray(part)) return "Array";
  const name = builtInName(part);
  return name === "Map" || name === "Set" || name === "Date" ? name : undefined;
}

/** Whether this ends a chain of prototypes, as the `Object.prototype` of each realm does. */
const isRoot = (prototype: object): boolean =>
  prototype === Object.prototype || Object.getPrototypeOf(prototype) === null;

/** The `Map` of `[object Map]`. */
const builtInName = (part: object): string =>
  Object.prototype.toString.call(part).slice("[object ".length, -1);

// It asks with `in`, since to read a name from a factory without keys would add a variant to it.
const hasMethods = (part: { tag?: unknown }, prototype: object): boolean =>
  "matchExhaustive" in prototype && typeof part.tag === "string";

/** Which methods a live value has. These names are part of a stored format. */
export type Family = "Enum" | "Result" | "Option";

export function familyOf(value: object): Family {
  if ("isOk" in value) return "Result";
  return "isSome" in value ? "Option" : "Enum";
}

const FAMILY_MARKS = { Enum: "E", Result: "R", Option: "O" };

/**
 * All there is to know of a part but what it holds. Equal parts have the same label.
 * The commonest are the shortest, since keys are made of them.
 */
export function labelOf(part: object, kind: Kind): string {
  // Each cast repeats what the kind says.
  switch (kind) {
    case "live":
      return FAMILY_MARKS[familyOf(part)] + quote((part as LiveValue).tag);
    case "Object":
      return "";
    case "Array":
      return `Array${(part as unknown[]).length}`;
    case "Date":
      return `Date${(part as Date).getTime()}`;
    case "TypedArray":
      return builtInName(part);
    default:
      return kind;
  }
}

/** Marks where a text ends, whatever is in it. That is cheaper than to escape it. */
export const quote = (text: string): string => `${text.length}'${text}`;
