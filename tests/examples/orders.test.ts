import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { Err, Ok } from "iron-enum";
import { apply, Event, Order } from "../../examples/orders/order.js";
import { folderWith, root, run } from "../support/sandbox.js";

const sample = readFileSync(`${root}/examples/orders/events.jsonl`, "utf8");

const replay = (...args) => run([process.execPath, "examples/orders/main.ts", ...args]);
const replayText = (content) =>
  replay(`${folderWith({ "events.jsonl": content })}/events.jsonl`).output;

test("the sample gives each order's state, and each bad line's number and cause", () => {
  const { status, output } = replay();
  expect(status).toBe(0);
  expect(output.trimEnd().split("\n")).toEqual([
    "Orders: 3",
    "  A-100  shipped as ZX-42",
    "  A-101  waiting for $19.99",
    "  A-102  cancelled (café closed), $8.00 to refund",
    "Bad lines: 4",
    "  line 4: Shipped cannot happen to an order that is Unpaid",
    expect.stringMatching(/^ {2}line 8: data\.cents: .*expected number/),
    expect.stringContaining("line 9: tag: Unexpected variant 'paid'"),
    expect.stringMatching(/^ {2}line 11: .*JSON/),
  ]);
});

test("of the 20 pairs of a state and an event, five are transitions and the rest are refused", () => {
  const [cents, tracking, reason] = [500, "ZX-1", "late"];
  const { Placed, Paid, Shipped, Cancelled } = Event.self;
  const events = [Placed({ cents: 700 }), Paid(), Shipped({ tracking }), Cancelled({ reason })];
  const orders = [
    Order.New(),
    Order.Unpaid({ cents }),
    Order.Paid({ cents }),
    Order.Shipped({ tracking }),
    Order.Cancelled({ reason, refund: 0 }),
  ];
  const transitions = {
    "New Placed": Order.Unpaid({ cents: 700 }),
    "Unpaid Paid": Order.Paid({ cents }),
    "Unpaid Cancelled": Order.Cancelled({ reason, refund: 0 }),
    "Paid Shipped": Order.Shipped({ tracking }),
    "Paid Cancelled": Order.Cancelled({ reason, refund: cents }),
  };
  for (const order of orders) {
    for (const event of events) {
      const next = transitions[`${order.tag} ${event.tag}`];
      expect(apply(order, event)).toEqual(
        next ? Ok(next) : Err(`${event.tag} cannot happen to an order that is ${order.tag}`),
      );
    }
  }
});

test.each([
  ["a byte-order mark", `\uFEFF${sample}`],
  ["CRLF", sample.replaceAll("\n", "\r\n")],
  ["blank lines", `${sample}\n  \n\n`],
  ["UTF-16", Buffer.from(`\uFEFF${sample}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${sample}`, "utf16le").swap16()],
])("a file with %s reads the same", (_, content) => {
  expect(replayText(content)).toBe(replay().output);
});

test("blank lines count in line numbers, and other encodings are named", () => {
  expect(replayText("\n\nnull")).toContain('line 3: expected { "order"');
  expect(replayText(Buffer.from(sample, "latin1"))).toContain("line 10: not UTF-8");
});

test("a missing file is an error that names it", () => {
  const { status, output } = replay("nowhere.jsonl");
  expect(status).toBe(1);
  expect(output).toMatch(/^Cannot read .*nowhere\.jsonl/);
});
