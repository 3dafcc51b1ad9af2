import * as fc from "fast-check";

/** Checks a property, sync or async, on the same inputs in every run. */
export const forAll = (arbitraries, predicate, numRuns = 100) =>
  fc.assert(
    fc.property(...arbitraries, async (...values) => {
      await predicate(...values);
    }),
    { seed: 20_261_220, numRuns },
  );

/** Any JSON, with the keys and strings in `words` and the dangerous ones common in it. */
export function jsonWith(...words) {
  const word = fc.constantFrom(...words, "__proto__", "constructor", "toString", "toJSON", "then");
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      word,
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie("json"), { maxLength: 2 }),
      {
        weight: 4,
        arbitrary: fc.array(fc.tuple(word, tie("json")), { maxLength: 3 }).map(Object.fromEntries),
      },
    ),
  }));
  return json.map((value) => JSON.parse(JSON.stringify(value)));
}

/** `core` inside `levels` layers of `wrap`. */
export function nest(levels, wrap, core) {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}
