// The inputs of every library, built through its own `make(tag, data)`.
import { numbers } from "../batches.js";
import { wideTags } from "../core/common.js";

export function variants(make, count) {
  // A tag that has been a key is interned, as a literal is. Others would slow only the `switch`.
  const tags = Object.keys(Object.fromEntries(wideTags(count).map((tag) => [tag])));
  return numbers(10_000).map((n) => make(tags[n % count], n));
}

/** An expression of twelve kinds of node, and how many nodes it has. Each is evaluated once. */
export function expression(make) {
  const random = numbers(100_000);
  let size = 0;
  const grow = (depth) => {
    const n = random[size++];
    if (depth === 0) return n % 2 ? make("Num", n % 10) : make("Var", n % 3);
    const child = () => grow(depth - 1);
    const tag = ["Add", "Sub", "Mul", "Min", "Max", "Less", "Neg", "Abs", "If", "Let"][n % 10];
    if (tag === "Neg" || tag === "Abs") return make(tag, child());
    if (tag === "If") return make(tag, { test: child(), yes: grow(0), no: grow(0) });
    if (tag === "Let") return make(tag, { slot: n % 3, value: child(), body: child() });
    return make(tag, { left: child(), right: child() });
  };
  const trees = Array.from({ length: 40 }, () => grow(9));
  return { trees, size };
}

export const events = (make) =>
  numbers(1_000_000).map((n) => {
    if (n < 2) return make("Cleared");
    if (n < 500) return make("Added", { cents: n, count: 1 + (n % 3) });
    if (n < 750) return make("Removed", { cents: n });
    return n < 900 ? make("Discounted", n % 20) : make("Viewed");
  });
