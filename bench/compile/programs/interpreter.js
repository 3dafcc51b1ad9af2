import { IronEnum } from "../../../dist/index.js";

export const Node = IronEnum();

export const interpreter = (node, slots) =>
  node.match({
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
