import { isError } from "./is-error.js";

/** Under this key, which JSON skips, the copy of an error lists the errors that hold it. */
const holders = /* @__PURE__ */ Symbol();

type Holder = { [key: string]: unknown; [holders]?: Error[] } | undefined;

/**
 * A replacer for `JSON.stringify`, which would write an `Error` as `{}`. This
 * writes its name, message, cause and own fields, and never its stack.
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
  // `value` has been through the error's own `toJSON`, which may have put the stack in.
  const error = [holder?.[key], value].find(isError);
  if (!error) return value;
  const above = holder?.[holders] ?? [];
  // Fresh copies would hide a cycle from JSON.stringify. Given the holder, it reports one.
  if (above.includes(error)) return holder;
  // An AggregateError's `errors` is not enumerable, like the other three.
  const { name, message, cause, errors }: Error & { errors?: unknown } = error;
  const known = { name, message, cause, errors };
  return { ...known, ...error, stack: undefined, [holders]: [...above, error] };
}
