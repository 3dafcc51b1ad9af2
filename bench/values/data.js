// The same data for each library. `make(tag, payload)` is its own way to build a variant.
import { numbers } from "../batches.js";

export const unit = (make, n) => make(["Up", "Down", "Left", "Right"][n % 4]);

export const flat = (make, n) =>
  make("Moved", { x: n % 10, y: n, by: `user${n % 7}`, isFast: n % 2 === 0 });

/** An expression of `size` variants. `join` makes the payload of a branch from its two halves. */
function treeWith(join) {
  const tree = (make, n, size) => {
    if (size === 1) return make("Num", n);
    if (size === 2) return make("Neg", tree(make, n, 1));
    const half = (size - 1) >> 1;
    return make("Add", join(tree(make, n, half), tree(make, n + 1, size - 1 - half)));
  };
  return tree;
}

export const tree = treeWith((left, right) => ({ left, right }));
export const tupleTree = treeWith((left, right) => [left, right]);

/** A set of `size` variants, in one of two orders. */
export function set(make, size, isReversed) {
  const members = numbers(size).map((y, x) => make("At", { x, y }));
  return new Set(isReversed ? members.reverse() : members);
}
