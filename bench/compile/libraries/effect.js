import * as Data from "effect/Data";

const Node = Data.taggedEnum();
export const make = (tag, data) => Node[tag]({ data });

export const compiled4 = (value) =>
  Node.$match(value, {
    V0: ({ data: n }) => n + 0,
    V1: ({ data: n }) => n + 1,
    V2: ({ data: n }) => n + 2,
    V3: ({ data: n }) => n + 3,
  });

export const interpreter = (node, slots) =>
  Node.$match(node, {
    Num: ({ data: n }) => n,
    Var: ({ data: slot }) => slots[slot],
    Add: ({ data: { left, right } }) => (interpreter(left, slots) + interpreter(right, slots)) | 0,
    Sub: ({ data: { left, right } }) => (interpreter(left, slots) - interpreter(right, slots)) | 0,
    Mul: ({ data: { left, right } }) =>
      (interpreter(left, slots) * interpreter(right, slots)) & 1023,
    Min: ({ data: { left, right } }) =>
      Math.min(interpreter(left, slots), interpreter(right, slots)),
    Max: ({ data: { left, right } }) =>
      Math.max(interpreter(left, slots), interpreter(right, slots)),
    Less: ({ data: { left, right } }) =>
      interpreter(left, slots) < interpreter(right, slots) ? 1 : 0,
    Neg: ({ data: inner }) => -interpreter(inner, slots) | 0,
    Abs: ({ data: inner }) => Math.abs(interpreter(inner, slots)),
    If: ({ data: { test, yes, no } }) => interpreter(interpreter(test, slots) ? yes : no, slots),
    Let: ({ data: { slot, value, body } }) => {
      const outer = slots[slot];
      slots[slot] = interpreter(value, slots);
      const result = interpreter(body, slots);
      slots[slot] = outer;
      return result;
    },
  });

export const reducer = (cart, event) =>
  Node.$match(event, {
    Added: ({ data: { cents, count } }) => ({
      cents: cart.cents + cents * count,
      items: cart.items + count,
    }),
    Removed: ({ data: { cents } }) => {
      if (cart.items === 0) return cart;
      return { cents: cart.cents - cents, items: cart.items - 1 };
    },
    Discounted: ({ data: cents }) => ({ cents: cart.cents - cents, items: cart.items }),
    Cleared: () => ({ cents: 0, items: 0 }),
    Viewed: () => cart,
  });
