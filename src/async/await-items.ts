import { itemsOf, reshape } from "../result/collect.js";

export const awaitItems = (
  input: object,
  collect: (results: object) => unknown,
): Promise<unknown> =>
  Promise.all(itemsOf(input)).then((results) => collect(reshape(input, results)));
