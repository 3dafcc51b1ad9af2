import { match } from "ts-pattern";

export { make } from "./switch.js";

export const compiled4 = (value) =>
  match(value)
    .with({ tag: "V0" }, ({ data: n }) => n + 0)
    .with({ tag: "V1" }, ({ data: n }) => n + 1)
    .with({ tag: "V2" }, ({ data: n }) => n + 2)
    .with({ tag: "V3" }, ({ data: n }) => n + 3)
    .exhaustive();

export const interpreter = (node, slots) =>
  match(node)
    .with({ tag: "Num" }, ({ data: n }) => n)
    .with({ tag: "Var" }, ({ data: slot }) => slots[slot])
    .with(
      { tag: "Add" },
      ({ data: { left, right } }) => (interpreter(left, slots) + interpreter(right, slots)) | 0,
    )
    .with(
      { tag: "Sub" },
      ({ data: { left, right } }) => (interpreter(left, slots) - interpreter(right, slots)) | 0,
    )
    .with(
      { tag: "Mul" },
      ({ data: { left, right } }) => (interpreter(left, slots) * interpreter(right, slots)) & 1023,
    )
    .with({ tag: "Min" }, ({ data: { left, right } }) =>
      Math.min(interpreter(left, slots), interpreter(right, slots)),
    )
    .with({ tag: "Max" }, ({ data: { left, right } }) =>
      Math.max(interpreter(left, slots), interpreter(right, slots)),
    )
    .with({ tag: "Less" }, ({ data: { left, right } }) =>
      interpreter(left, slots) < interpreter(right, slots) ? 1 : 0,
    )
    .with({ tag: "Neg" }, ({ data: inner }) => -interpreter(inner, slots) | 0)
    .with({ tag: "Abs" }, ({ data: inner }) => Math.abs(interpreter(inner, slots)))
    .with({ tag: "If" }, ({ data: { test, yes, no } }) =>
      interpreter(interpreter(test, slots) ? yes : no, slots),
    )
    .with({ tag: "Let" }, ({ data: { slot, value, body } }) => {
      const outer = slots[slot];
      slots[slot] = interpreter(value, slots);
      const result = interpreter(body, slots);
      slots[slot] = outer;
      return result;
    })
    .exhaustive();

export const reducer = (cart, event) =>
  match(event)
    .with({ tag: "Added" }, ({ data: { cents, count } }) => ({
      cents: cart.cents + cents * count,
      items: cart.items + count,
    }))
    .with({ tag: "Removed" }, ({ data: { cents } }) => {
      if (cart.items === 0) return cart;
      return { cents: cart.cents - cents, items: cart.items - 1 };
    })
    .with({ tag: "Discounted" }, ({ data: cents }) => ({
      cents: cart.cents - cents,
      items: cart.items,
    }))
    .with({ tag: "Cleared" }, () => ({ cents: 0, items: 0 }))
    .with({ tag: "Viewed" }, () => cart)
    .exhaustive();
