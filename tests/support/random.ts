import fc from "fast-check";

/** Seeded choices, for a generator in which each step rests on the ones before. It draws `numRuns` at a time. */
export function randomWith(seed, numRuns = 10_000) {
  let batch = 0;
  let numbers = [];
  const number = fc.noBias(fc.nat());

  const below = (limit) => {
    if (numbers.length === 0) numbers = fc.sample(number, { seed: seed + batch++, numRuns });
    return numbers.pop() % limit;
  };
  const pick = (items) => items[below(items.length)];
  const oneIn = (odds) => below(odds) === 0;
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  /** At least `min` and at most `max` of the items, each once. */
  const some = (items, min = 0, max = items.length) => {
    const left = [...items];
    const count = Math.min(min + below(max - min + 1), left.length);
    return times(count, () => left.splice(below(left.length), 1)[0]);
  };
  return { below, pick, oneIn, times, some };
}
