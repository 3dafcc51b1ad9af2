import { isError } from "../enum/is-error.js";
import { hasFrame, isStackOf } from "./stacks.js";

/** An error that is being written, and the one that holds it. */
interface OpenError {
  readonly error: Error;
  readonly outer: OpenError | undefined;
}

/** A replacer learns only the holder of a value. This knows the errors around each holder. */
const errorsAround = /* @__PURE__ */ new WeakMap<object, OpenError>();

/**
 * A replacer for `JSON.stringify`, which would write an `Error` as `{}`. This
 * writes its name, message, cause and own fields, or else what its own `toJSON`
 * gives, and never its stack.
 *
 * @example
 * ```ts
 * JSON.stringify(Err(new RangeError("too big")), keepErrors);
 * // => '{"tag":"Err","data":{"name":"RangeError","message":"too big"}}'
 * ```
 */
export function keepErrors(this: unknown, key: string, value: unknown): unknown {
  // JSON.stringify binds the object that holds `key`. Another replacer may bind nothing.
  const holder: Record<string, unknown> = Object(this);
  const around = errorsAround.get(holder);
  if (around && isStack(key, value, around)) return undefined;

  // `value` has been through `toJSON`, if there is one.
  const error = isError(value) ? value : holder[key];
  if (!isError(error)) return remember(value, around);
  // Fresh copies hide a cycle from JSON.stringify. Given the holder, it reports one.
  if (someError(around, (outer) => outer === error)) return holder;
  const fields = error === value ? fieldsOf(error) : withoutStack(value, error);
  return remember(fields, { error, outer: around });
}

function remember(value: unknown, around: OpenError | undefined): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (around) errorsAround.set(value, around);
  else errorsAround.delete(value);
  return value;
}

function someError(around: OpenError | undefined, test: (error: Error) => boolean): boolean {
  for (let open = around; open; open = open.outer) {
    if (test(open.error)) return true;
  }
  return false;
}

function isStack(key: string, value: unknown, around: OpenError): boolean {
  if (key === "stack" && [value].flat().some(hasFrame)) return true;
  return someError(around, (error) => isStackOf(error, value));
}

/** What to write of that which an error's `toJSON` gave. */
function withoutStack(given: unknown, error: Error): unknown {
  // A `toJSON` that gives only the stack meant to show the name and message that head it.
  const heading = { name: error.name, message: error.message };
  if (isStackOf(error, given)) return heading;
  if (typeof given !== "object" || given === null || Array.isArray(given)) return given;
  const keys = Object.keys(given);
  if (!keys.includes("stack")) return given;
  return keys.length === 1 ? heading : { ...given, stack: undefined };
}

/** What an error without a `toJSON` has to say. */
function fieldsOf(error: Error & { errors?: unknown; issues?: unknown }): object {
  // These need not be enumerable: `errors` is an AggregateError's, and `issues` a ZodError's.
  const { name, message, cause, errors, issues } = error;
  const known = {
    name,
    message,
    cause,
    errors,
    issues: Array.isArray(issues) ? asJson(issues) : issues,
  };
  return { ...known, ...error, stack: undefined };
}

/** An issue can name a bigint, such as a limit. It is written as text, as in Zod's own message. */
const asJson = (issues: unknown[]): unknown =>
  JSON.parse(JSON.stringify(issues, (_, part) => (typeof part === "bigint" ? `${part}` : part)));
