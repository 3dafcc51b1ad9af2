// What every library's file uses, so that all of them do the same work.

/** Throws for one input in a hundred. The error is made once: its stack would drown all else. */
const tooSmall = new Error("too small");
export function risky(n) {
  if (n < 10) throw tooSmall;
  return n + 1;
}

export const wideTags = (count) => Array.from({ length: count }, (_, i) => `V${i}`);

/**
 * Exercises six other enums, so that a library's shared code has seen many
 * shapes, as it would in an application. `define(tags)` returns `make(tag, data)`
 * and `match(value, arms)`.
 */
export function warmEnums(define) {
  for (const name of ["Door", "Light", "Order", "Route", "Socket", "Upload"]) {
    const tags = ["A", "B", "C", "D", "E"].map((letter) => name + letter);
    const { make, match } = define(tags);
    const bodies = [() => 1, () => "b", (data) => data, () => null, () => 0.5];
    const arms = Object.fromEntries(tags.map((tag, i) => [tag, bodies[i]]));
    for (let i = 0; i < 20_000; i++) match(make(tags[i % 5], { [name]: i }), arms);
  }
}

/** The same for results: `chain(input, fails, fn)` sends other types through other callbacks. */
export function warmResults(chain) {
  const inputs = ["text", { id: 1 }, [1], 0.5, true];
  const callbacks = [(x) => x, (x) => [x], (x) => ({ x }), String, (x) => !x, () => 1];
  for (let i = 0; i < 60_000; i++) chain(inputs[i % 5], i % 7 === 0, callbacks[i % 6]);
}

export const arms4 = { V0: (n) => n + 0, V1: (n) => n + 1, V2: (n) => n + 2, V3: (n) => n + 3 };
// biome-ignore format: forty arms of one kind
export const arms40 = {
  V0: (n) => n + 0, V1: (n) => n + 1, V2: (n) => n + 2, V3: (n) => n + 3,
  V4: (n) => n + 4, V5: (n) => n + 5, V6: (n) => n + 6, V7: (n) => n + 7,
  V8: (n) => n + 8, V9: (n) => n + 9, V10: (n) => n + 10, V11: (n) => n + 11,
  V12: (n) => n + 12, V13: (n) => n + 13, V14: (n) => n + 14, V15: (n) => n + 15,
  V16: (n) => n + 16, V17: (n) => n + 17, V18: (n) => n + 18, V19: (n) => n + 19,
  V20: (n) => n + 20, V21: (n) => n + 21, V22: (n) => n + 22, V23: (n) => n + 23,
  V24: (n) => n + 24, V25: (n) => n + 25, V26: (n) => n + 26, V27: (n) => n + 27,
  V28: (n) => n + 28, V29: (n) => n + 29, V30: (n) => n + 30, V31: (n) => n + 31,
  V32: (n) => n + 32, V33: (n) => n + 33, V34: (n) => n + 34, V35: (n) => n + 35,
  V36: (n) => n + 36, V37: (n) => n + 37, V38: (n) => n + 38, V39: (n) => n + 39,
};
