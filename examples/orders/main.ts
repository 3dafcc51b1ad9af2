// Replays a JSON Lines file of order events: `npm start`, or `npm start -- events.jsonl`.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Err, Ok, Result, Try } from "iron-enum";
import { z } from "zod";
import { apply, describe, Event, Order } from "./order.js";

const Line = z.object({ order: z.string().min(1), event: z.unknown() });

const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message.replaceAll("\n", "; ") : String(thrown);

/** Reads UTF-8, or UTF-16 with a byte-order mark, with any kind of line end. */
function readLines(path: string): string[] {
  const bytes = readFileSync(path);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes).split(/\r\n|\r|\n/);
}

const orders = new Map<string, Order>();

/** Each `yield* ….try()` is Rust's `?`: the first `Err` ends the block. */
const replay = (text: string): Result<undefined, string> =>
  Result.gen(function* () {
    if (/[\0\uFFFD]/.test(text)) return Err("not UTF-8 text: save the file as UTF-8");
    const json = yield* Try.sync(() => JSON.parse(text), messageOf).try();
    const line = yield* Try.sync(
      () => Line.parse(json),
      () => 'expected { "order": "<id>", "event": { "tag", "data" } }',
    ).try();
    const event = yield* Event.safeParse(line.event).mapErr(messageOf).try();
    orders.set(line.order, yield* apply(orders.get(line.order) ?? Order.New(), event).try());
    return Ok();
  });

function report(lines: string[]): void {
  const faults = lines.flatMap((text, index) =>
    text.trim() === ""
      ? []
      : replay(text.trim()).match({ Ok: () => [], Err: (why) => [`line ${index + 1}: ${why}`] }),
  );
  console.log(`Orders: ${orders.size}`);
  for (const [id, order] of orders) console.log(`  ${id}  ${describe(order)}`);
  console.log(`Bad lines: ${faults.length}`);
  for (const fault of faults) console.log(`  ${fault}`);
}

// npm runs scripts in the package's folder, and keeps the caller's in INIT_CWD.
const sample = resolve(import.meta.dirname, "events.jsonl");
const path = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? sample);

Try.sync(() => readLines(path), messageOf).match({
  Ok: report,
  Err: (why) => {
    console.error(`Cannot read ${path}: ${why}`);
    process.exitCode = 1;
  },
});
