import { isError } from "../enum/is-error.js";
import { keysOf } from "../enum/tools.js";

/** Under this key, which JSON skips, the copy of an error lists the errors that hold it. */
const holders = /* @__PURE__ */ Symbol();

type Holder = { [key: string]: unknown; [holders]?: Error[] } | undefined;

/** An issue can name a bigint, such as a limit. It is written as text, as in Zod's own message. */
const asJson = (issues: unknown[]): unknown =>
  JSON.parse(JSON.stringify(issues, (_, part) => (typeof part === "bigint" ? `${part}` : part)));

/** What an error without a `toJSON` has to say. */
const fieldsOf = (error: Error & { errors?: unknown; issues?: unknown }): object => {
  // These need not be enumerable: `errors` is an AggregateError's, and `issues` a ZodError's.
  const { name, message, cause, errors, issues } = error;
  const known = {
    name,
    message,
    cause,
    errors,
    issues: Array.isArray(issues) ? asJson(issues) : issues,
  };
  return { ...known, ...error };
};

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
  // JSON.stringify binds the object that holds `key`.
  const holder = this as Holder;
  // `value` has been through `toJSON`, if there is one.
  const error = [value, holder?.[key]].find(isError);
  if (!error) return value;
  const keys = keysOf(value);
  if (error !== value && !keys.length) return value;
  const above = holder?.[holders] ?? [];
  // Fresh copies would hide a cycle from JSON.stringify. Given the holder, it reports one.
  if (above.includes(error)) return holder;
  // A `toJSON` that gives only the stack meant to show the name and message that head it.
  const given = `${keys}` === "stack" ? { name: error.name, message: error.message } : value;
  // The cast holds, since only an object has keys.
  const fields = error === value ? fieldsOf(error) : (given as object);
  return { ...fields, stack: undefined, [holders]: [...above, error] };
}
