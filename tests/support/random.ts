import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xorshift128plus } from "pure-rand/generator/xorshift128plus";

/** A seed must keep its numbers: `tests/releases/accepted.txt` lists what they lead to. */
function numbersFrom(seed, length) {
  const generator = xorshift128plus(seed);
  return Array.from({ length }, () => {
    generator.jump();
    return uniformInt(generator.clone(), 0, 2 ** 31 - 1);
  });
}

/** Seeded choices, for a generator in which each step rests on the ones before. It draws `numRuns` at a time. */
export function randomWith(seed, numRuns = 10_000) {
  let batch = 0;
  let numbers = [];

  const below = (limit) => {
    if (numbers.length === 0) numbers = numbersFrom(seed + batch++, numRuns);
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
