import { match } from "ts-pattern";

// Alternatives are written as several patterns, which is the fastest way.

export const patternPair = ({ order, event }) =>
  match([order, event])
    .with([{ tag: "New" }, { tag: "Placed" }], ([, { data }]) => data.cents)
    .with([{ tag: "Unpaid" }, { tag: "Paid" }], ([{ data }]) => data.cents + 1)
    .with([{ tag: "Paid" }, { tag: "Shipped" }], () => 2)
    .with(
      [{ tag: "Unpaid" }, { tag: "Cancelled" }],
      [{ tag: "Paid" }, { tag: "Cancelled" }],
      ([{ data }]) => data.cents + 3,
    )
    .otherwise(() => 4);

export const patternNested = (reply) =>
  match(reply)
    .with({ tag: "Ok", data: { tag: "Some" } }, ({ data }) => data.data.age)
    .with({ tag: "Ok", data: { tag: "None" } }, () => 1)
    .with(
      { tag: "Err", data: { tag: "NotFound" } },
      { tag: "Err", data: { tag: "Gone" } },
      ({ data }) => data.data.id + 2,
    )
    .with({ tag: "Err" }, () => 3)
    .exhaustive();

export const patternBy = (action) =>
  match(action)
    .with({ type: "add" }, { type: "insert" }, ({ at }) => at)
    .with({ type: "remove" }, ({ at }) => at + 1)
    .with({ type: "clear" }, () => 2)
    .exhaustive();
