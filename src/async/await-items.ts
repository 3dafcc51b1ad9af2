import { isResult, partsOf, reshape } from "../result/collect.js";
import { isThenable } from "../result/is-thenable.js";

/** Waits for every item of a collection, and hands the results, in its shape, to `collect`. */
export const awaitItems = (
  input: object,
  collect: (results: object) => unknown,
): Promise<unknown> => {
  const parts = partsOf(input, (value) => isResult(value) || isThenable(value));
  return Promise.all(parts.items).then((results) => collect(reshape(parts, results)));
};
