import type { Result } from "../result/result.js";
import type { ResultValue } from "../result/result-value.js";
import { rethrowUnlessOverflow } from "./depth.js";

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

/** The run time of {@link EnumParsers}, from a validator's two ways to check an input. */
export const createParsers = <Params>(
  check: (input: unknown, params?: Params) => ResultValue,
  checkAsync: (input: unknown, params?: Params) => Promise<ResultValue>,
  tooDeep: () => ResultValue,
): object => {
  const safeParse = (input: unknown, params?: Params): ResultValue => {
    try {
      return check(input, params);
    } catch (thrown) {
      rethrowUnlessOverflow(thrown, input);
      return tooDeep();
    }
  };
  const safeParseAsync = (input: unknown, params?: Params): Promise<ResultValue> =>
    checkAsync(input, params).catch((thrown) => {
      rethrowUnlessOverflow(thrown, input);
      return tooDeep();
    });
  return {
    safeParse,
    safeParseAsync,
    parse: (input: unknown, params?: Params) => safeParse(input, params).unwrap(),
    parseAsync: async (input: unknown, params?: Params) =>
      (await safeParseAsync(input, params)).unwrap(),
  };
};
