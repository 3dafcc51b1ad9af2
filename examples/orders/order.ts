import { Err, IronEnum, Ok, type Result } from "iron-enum";
import { matchPattern } from "iron-enum/patterns";
import { createZodEnum } from "iron-enum/zod";
import { z } from "zod";

/** What can happen to an order. Events come from a file, so they have schemas. */
export const Event = createZodEnum({
  Placed: z.object({ cents: z.number().int().positive() }),
  Paid: z.undefined(),
  Shipped: z.object({ tracking: z.string() }),
  Cancelled: z.object({ reason: z.string() }),
});
export type Event = typeof Event.self._.typeOf;

/** What an order can be. Each state holds just what is known in it. */
export const Order = IronEnum<{
  New: undefined;
  Unpaid: { cents: number };
  Paid: { cents: number };
  Shipped: { tracking: string };
  Cancelled: { reason: string; refund: number };
}>();
export type Order = typeof Order._.typeOf;

/** The state machine: the order's next state, or why the event cannot happen now. */
export function apply(order: Order, event: Event): Result<Order, string> {
  return matchPattern([order, event], {
    "New, Placed": (_, { cents }) => Ok(Order.Unpaid({ cents })),
    "Unpaid, Paid": ({ cents }) => Ok(Order.Paid({ cents })),
    "Paid, Shipped": (_, { tracking }) => Ok(Order.Shipped({ tracking })),
    "Unpaid, Cancelled": (_, { reason }) => Ok(Order.Cancelled({ reason, refund: 0 })),
    "Paid, Cancelled": ({ cents }, { reason }) => Ok(Order.Cancelled({ reason, refund: cents })),
    _: () => Err(`${event.tag} cannot happen to an order that is ${order.tag}`),
  });
}

const dollars = (cents: number): string => `$${(cents / 100).toFixed(2)}`;

export const describe = (order: Order): string =>
  order.match({
    New: () => "not placed",
    Unpaid: ({ cents }) => `waiting for ${dollars(cents)}`,
    Paid: ({ cents }) => `paid ${dollars(cents)}, ready to ship`,
    Shipped: ({ tracking }) => `shipped as ${tracking}`,
    Cancelled: ({ reason, refund }) => `cancelled (${reason}), ${dollars(refund)} to refund`,
  });
