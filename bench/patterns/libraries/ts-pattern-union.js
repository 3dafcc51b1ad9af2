// The same matches with `P.union` for the alternatives, which is shorter and slower.
import { match, P } from "ts-pattern";

export const patternPair = ({ order, event }) =>
  match([order, event])
    .with([{ tag: "New" }, { tag: "Placed" }], ([, { data }]) => data.cents)
    .with([{ tag: "Unpaid" }, { tag: "Paid" }], ([{ data }]) => data.cents + 1)
    .with([{ tag: "Paid" }, { tag: "Shipped" }], () => 2)
    .with(
      [{ tag: P.union("Unpaid", "Paid") }, { tag: "Cancelled" }],
      ([{ data }]) => data.cents + 3,
    )
    .otherwise(() => 4);

export const patternNested = (reply) =>
  match(reply)
    .with({ tag: "Ok", data: { tag: "Some" } }, ({ data }) => data.data.age)
    .with({ tag: "Ok", data: { tag: "None" } }, () => 1)
    .with(
      { tag: "Err", data: { tag: P.union("NotFound", "Gone") } },
      ({ data }) => data.data.id + 2,
    )
    .with({ tag: "Err" }, () => 3)
    .exhaustive();
