import { numbers, summing } from "../batches.js";
import { flat, set, tree, tupleTree, unit } from "./data.js";

/**
 * Compares data with an equal copy, so that all of it is read. The outermost variants are made
 * anew each time, by every library: Effect remembers its answer for a pair that it has seen.
 */
const comparing = (title, count, build) => ({
  title,
  prepare: (equals, { make, remake }) =>
    summing(
      numbers(count).map((n) => [build(make, n, false), build(make, n, true)]),
      ([a, b]) => Number(equals(remake(a), remake(b))),
    ),
});

/** Counts `count` values in a `Map`. The figure is for one value. */
const counting = (title, count, build) => ({
  title,
  versus: "json",
  prepare: (toKey, { make }) => {
    const values = numbers(count).map((n) => build(make, n));
    const batch = () => {
      const counts = new Map();
      for (const value of values) {
        const key = toKey(value);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
      return counts.size;
    };
    return { size: count, batch, checksum: batch };
  },
});

const treeOf = (size) => (make, n) => tree(make, n, size);
const setOf = (size) => (make, _, isCopy) => make("Seen", set(make, size, isCopy));

export const works = {
  equalUnit: comparing("Compare unit variants", 1000, unit),
  equalFlat: comparing("Compare flat payloads", 1000, flat),
  equalTree: comparing("Compare trees of 1,000 nodes", 10, treeOf(1000)),
  equalTupleTree: comparing("The same, with tuples as payloads", 10, (make, n) =>
    tupleTree(make, n, 1000),
  ),
  equalTree10k: comparing("Compare trees of 10,000 nodes", 1, treeOf(10_000)),
  equalTree100k: comparing("Compare trees of 100,000 nodes", 1, treeOf(100_000)),
  equalSet: comparing("Compare Sets of 1,000 variants", 1, setOf(1000)),
  keyUnit: counting("Count 100,000 unit variants by key", 100_000, unit),
  keyFlat: counting("Count 100,000 flat payloads by key", 100_000, flat),
  keyTree: counting("Count trees of 1,000 nodes by key", 100, treeOf(1000)),
  keyTree10k: counting("Count trees of 10,000 nodes by key", 10, treeOf(10_000)),
  keyTree100k: counting("Count trees of 100,000 nodes by key", 1, treeOf(100_000)),
};
