import { Err, IronEnum, None, Ok, Some } from "../../dist/index.js";
import { numbers, summing } from "../batches.js";

const SIZE = 2000;

// Every library matches the same live values.
const Order = IronEnum({ keys: ["New", "Unpaid", "Paid", "Shipped"] });
const Event = IronEnum({ keys: ["Placed", "Paid", "Shipped", "Cancelled"] });
const Fault = IronEnum({ keys: ["NotFound", "Gone", "Offline"] });

const pick = (factory, n, payload) => factory[factory._.keys[n % factory._.keys.length]](payload);

const pairOf = (n) => ({
  order: pick(Order, n, { cents: n }),
  event: pick(Event, n >> 2, { cents: n + 1 }),
});

const replyOf = (n) =>
  n % 5 < 3 ? Err(pick(Fault, n % 5, { id: n })) : Ok(n % 5 === 3 ? Some({ age: n }) : None());

const actionOf = (n) => ({ type: ["add", "insert", "remove", "clear"][n % 4], at: n });

const over = (make) => (match) => summing(numbers(SIZE).map(make), match);

export const works = {
  patternPair: { title: "Five arms on two values", versus: "ts-pattern", prepare: over(pairOf) },
  patternNested: {
    title: "Result<Option<T>, Fault>, four arms",
    versus: "ts-pattern",
    prepare: over(replyOf),
  },
  patternBy: {
    title: "A union keyed by type, three arms",
    versus: "ts-pattern",
    prepare: over(actionOf),
  },
};
