// How the command tells of what it cannot do, and the limits past which it stops.

export const MEGABYTE = 2 ** 20;
/** The size of all files together. */
export const MAX_MEGABYTES = 32;
/** The size, as JSON, of all that YAML's aliases repeat. */
export const MAX_ALIAS_MEGABYTES = 8;
/** Levels of JSON, and likewise of schemas that stand for one another through references. */
export const MAX_DEPTH = 128;
/** The types that one definition may grow to, as its unions are multiplied out. */
export const MAX_TYPES = 50_000;

/** A fault in the input or the arguments. The command prints its message, and no stack. */
export class InputError extends Error {
  override readonly name = "InputError";
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : `${error}`;

export type Warn = (pointer: string, message: string) => void;

export function failAt(pointer: string, message: string): never {
  throw new InputError(`${pointer}: ${message}`);
}

export function failTooDeep(pointer: string): never {
  failAt(pointer, `nested more than ${MAX_DEPTH} levels deep`);
}

export function failTooLarge(pointer: string): never {
  failAt(pointer, `grows to more than ${MAX_TYPES} types`);
}

/** The JSON pointer to `key` inside what `pointer` points to. */
export const pointerTo = (pointer: string, key: string | number): string =>
  `${pointer}/${`${key}`.replace(/[~/]/g, (sign) => (sign === "~" ? "~0" : "~1"))}`;
