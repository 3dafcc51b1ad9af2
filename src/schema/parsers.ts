import type { Result } from "../result/result.js";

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
