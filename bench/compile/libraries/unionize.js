import { ofType, unionize } from "unionize";

const tags = [
  "V0",
  "V1",
  "V2",
  "V3",
  "Num",
  "Var",
  "Add",
  "Sub",
  "Mul",
  "Min",
  "Max",
  "Less",
  "Neg",
  "Abs",
  "If",
  "Let",
  "Added",
  "Removed",
  "Discounted",
  "Cleared",
  "Viewed",
];
const Node = unionize(Object.fromEntries(tags.map((tag) => [tag, ofType()])), { value: "data" });
export const make = (tag, data) => Node[tag](data);

export const compiled4 = (value) =>
  Node.match(value, {
    V0: (n) => n + 0,
    V1: (n) => n + 1,
    V2: (n) => n + 2,
    V3: (n) => n + 3,
  });

export const interpreter = (node, slots) =>
  Node.match(node, {
    Num: (n) => n,
    Var: (slot) => slots[slot],
    Add: ({ left, right }) => (interpreter(left, slots) + interpreter(right, slots)) | 0,
    Sub: ({ left, right }) => (interpreter(left, slots) - interpreter(right, slots)) | 0,
    Mul: ({ left, right }) => (interpreter(left, slots) * interpreter(right, slots)) & 1023,
    Min: ({ left, right }) => Math.min(interpreter(left, slots), interpreter(right, slots)),
    Max: ({ left, right }) => Math.max(interpreter(left, slots), interpreter(right, slots)),
    Less: ({ left, right }) => (interpreter(left, slots) < interpreter(right, slots) ? 1 : 0),
    Neg: (inner) => -interpreter(inner, slots) | 0,
    Abs: (inner) => Math.abs(interpreter(inner, slots)),
    If: ({ test, yes, no }) => interpreter(interpreter(test, slots) ? yes : no, slots),
    Let: ({ slot, value, body }) => {
      const outer = slots[slot];
      slots[slot] = interpreter(value, slots);
      const result = interpreter(body, slots);
      slots[slot] = outer;
      return result;
    },
  });

export const reducer = (cart, event) =>
  Node.match(event, {
    Added: ({ cents, count }) => ({ cents: cart.cents + cents * count, items: cart.items + count }),
    Removed: ({ cents }) => {
      if (cart.items === 0) return cart;
      return { cents: cart.cents - cents, items: cart.items - 1 };
    },
    Discounted: (cents) => ({ cents: cart.cents - cents, items: cart.items }),
    Cleared: () => ({ cents: 0, items: 0 }),
    Viewed: () => cart,
  });
