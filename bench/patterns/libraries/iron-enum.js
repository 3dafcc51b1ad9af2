import { matchBy, matchPattern } from "../../../dist/patterns/index.js";

export const patternPair = ({ order, event }) =>
  matchPattern([order, event], {
    "New, Placed": (_, { cents }) => cents,
    "Unpaid, Paid": ({ cents }) => cents + 1,
    "Paid, Shipped": () => 2,
    "Unpaid | Paid, Cancelled": ({ cents }) => cents + 3,
    _: () => 4,
  });

export const patternNested = (reply) =>
  matchPattern(reply, {
    "Ok.Some": (user) => user.age,
    "Ok.None": () => 1,
    "Err.NotFound | Err.Gone": ({ id }) => id + 2,
    Err: () => 3,
  });

export const patternBy = (action) =>
  matchBy(action, "type", {
    "add | insert": ({ at }) => at,
    remove: ({ at }) => at + 1,
    clear: () => 2,
  });
