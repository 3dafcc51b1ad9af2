import type { Result } from "../result/result.js";
import type { ResultValue } from "../result/result-value.js";

/** The four ways to turn unknown input into a value of the enum `E`, or else into `Failure`. */
export interface EnumParsers<E, Failure, Params extends unknown[] = []> {
  /**
   * Validates `{ tag, data }` or `{ [tag]: data }`, and returns a live value
   * that holds the schema's output.
   *
   * @throws If the input is invalid.
   */
  readonly parse: (input: unknown, ...params: Params) => E;
  /** Like `parse`, but returns a `Result`. */
  readonly safeParse: (input: unknown, ...params: Params) => Result<E, Failure>;
  /** Like `parse`, for schemas with async checks. */
  readonly parseAsync: (input: unknown, ...params: Params) => Promise<E>;
  /** Like `safeParse`, for schemas with async checks. */
  readonly safeParseAsync: (input: unknown, ...params: Params) => Promise<Result<E, Failure>>;
}

/** The value, or else throws the error with the stack of this call: Zod makes errors with none. */
export const valueOrThrow = ({ tag, data }: ResultValue): unknown => {
  if (tag === "Ok") return data;
  // Not every engine has it, and Zod leaves the stack alone in those.
  (Error as { captureStackTrace?(error: unknown): void }).captureStackTrace?.(data);
  throw data;
};
