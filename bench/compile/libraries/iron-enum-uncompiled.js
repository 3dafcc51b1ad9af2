import { Node } from "../programs/interpreter.js";

export { interpreter } from "../programs/interpreter.js";

export const make = (tag, data) => Node[tag](data);

export const compiled4 = (value) =>
  value.match({
    V0: (n) => n + 0,
    V1: (n) => n + 1,
    V2: (n) => n + 2,
    V3: (n) => n + 3,
  });

export const compiled40 = (value) =>
  value.match({
    V0: (n) => n + 0,
    V1: (n) => n + 1,
    V2: (n) => n + 2,
    V3: (n) => n + 3,
    V4: (n) => n + 4,
    V5: (n) => n + 5,
    V6: (n) => n + 6,
    V7: (n) => n + 7,
    V8: (n) => n + 8,
    V9: (n) => n + 9,
    V10: (n) => n + 10,
    V11: (n) => n + 11,
    V12: (n) => n + 12,
    V13: (n) => n + 13,
    V14: (n) => n + 14,
    V15: (n) => n + 15,
    V16: (n) => n + 16,
    V17: (n) => n + 17,
    V18: (n) => n + 18,
    V19: (n) => n + 19,
    V20: (n) => n + 20,
    V21: (n) => n + 21,
    V22: (n) => n + 22,
    V23: (n) => n + 23,
    V24: (n) => n + 24,
    V25: (n) => n + 25,
    V26: (n) => n + 26,
    V27: (n) => n + 27,
    V28: (n) => n + 28,
    V29: (n) => n + 29,
    V30: (n) => n + 30,
    V31: (n) => n + 31,
    V32: (n) => n + 32,
    V33: (n) => n + 33,
    V34: (n) => n + 34,
    V35: (n) => n + 35,
    V36: (n) => n + 36,
    V37: (n) => n + 37,
    V38: (n) => n + 38,
    V39: (n) => n + 39,
  });

export const compiledOperand = (value) =>
  1 +
  value.match({
    V0: (n) => n + 0,
    V1: (n) => n + 1,
    V2: (n) => n + 2,
    V3: (n) => n + 3,
  });

export function compiledStatement(values) {
  let sum = 0;
  for (const value of values) {
    value.match({
      V0: (n) => {
        sum += n + 0;
      },
      V1: (n) => {
        sum += n + 1;
      },
      V2: (n) => {
        sum += n + 2;
      },
      V3: (n) => {
        sum += n + 3;
      },
    });
  }
  return sum;
}

export const reducer = (cart, event) =>
  event.match({
    Added: ({ cents, count }) => ({ cents: cart.cents + cents * count, items: cart.items + count }),
    Removed: ({ cents }) => {
      if (cart.items === 0) return cart;
      return { cents: cart.cents - cents, items: cart.items - 1 };
    },
    Discounted: (cents) => ({ cents: cart.cents - cents, items: cart.items }),
    Cleared: () => ({ cents: 0, items: 0 }),
    Viewed: () => cart,
  });
