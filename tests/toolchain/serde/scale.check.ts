// Work is counted, as reads of the input and calls of its leaves, and not timed.
import { expect, test } from "bun:test";
import { type } from "arktype";
import { Ok } from "iron-enum";
import { createSerdeEnum, lazy, list, option, record, struct, tuple } from "iron-enum/serde";
import { z } from "zod";
import { Level } from "../../serde/builders.js";
import { faultOf, TOO_DEEP } from "../../serde/faults.js";
import { nest } from "../../support/property.js";

const Json = createSerdeEnum(
  {
    Null: "unit",
    Number: z.number(),
    Text: z.string(),
    List: list(lazy(() => Json)),
    Object: record(lazy(() => Json)),
  },
  { untagged: true },
);

const Item = struct(
  {
    id: z.number(),
    kind: createSerdeEnum({ A: struct({ pair: tuple(Level, option(Level)) }) }, { tag: "t" }),
    rest: record(Json),
  },
  { flatten: ["kind", "rest"] },
);

/** How often decoding reads a property of the items, of which each is some 100 bytes of JSON. */
function readsOf(codec, count, wrap) {
  let reads = 0;
  const watch = { get: (item, key) => ++reads && item[key] };
  const items = Array.from(
    { length: count },
    (_, id) => new Proxy({ id, t: "A", pair: [{ High: id }, null], note: "x".repeat(40) }, watch),
  );
  expect(codec.decode(wrap(items)).tag).toBe("Ok");
  return reads;
}

test("ten times 1 MB is read ten times as often", () => {
  const [small, large] = [10_000, 100_000].map((count) => readsOf(list(Item), count, (all) => all));
  expect(large).toBe(10 * small);
});

test("untagged variants do not read a part again for each level above it", () => {
  const below = (levels) => readsOf(Json, 1000, (items) => nest(levels, (part) => [part], items));
  expect(below(250)).toBe(below(1));
});

const through = (get) => ({ encode: String, decode: (json) => get().decode(json) });

test("nor do they through a user's codec, whether or not they backtrack", () => {
  const self = through(() => Wrapped);
  const Wrapped = createSerdeEnum(
    {
      Number: z.number(),
      Pair: tuple(self, z.number()),
      List: list(self),
      Any: z.unknown(),
    },
    { untagged: true },
  );
  for (const wrap of [(part) => [part], (part) => [part, "x"]]) {
    const below = (levels) => readsOf(Wrapped, 1000, (items) => nest(levels, wrap, items));
    expect(below(250)).toBe(below(30));
  }
});

test("denyUnknownFields does not look at a flattened part again for each level above it", () => {
  let writes = 0;
  const id = { encode: () => ++writes, decode: (json) => Ok(json) };
  const kind = createSerdeEnum({ A: struct({ id, next: option(lazy(() => Node)) }) }, { tag: "t" });
  const Node = struct({ kind }, { flatten: ["kind"], denyUnknownFields: true });
  expect(Node.decode(nest(250, (next) => ({ t: "A", id: 1, next }), null)).tag).toBe("Ok");
  expect(writes).toBe(0);
});

test("a million levels are refused", () => {
  for (const wrap of [(part) => [part], (a) => ({ a })]) {
    expect(faultOf(Json, nest(1_000_000, wrap, 1)).reason).toBe(TOO_DEEP);
  }
});

test("a message is short, and the path is whole, for huge keys and values", () => {
  const huge = "x".repeat(10_000_000);
  const wide = Array.from({ length: 100_000 }, (_, index) => [`k${index}`, huge]);
  const Strict = struct({}, { denyUnknownFields: true });
  for (const json of [huge, { [huge]: huge }, Object.fromEntries(wide), new Map(wide), wide]) {
    for (const codec of [Level, list(Level), record(Level), tuple(), Strict]) {
      const { message, reason } = faultOf(codec, json);
      expect(Math.max(message.length, reason.length)).toBeLessThan(300);
    }
  }
  expect(faultOf(record(Level), { [huge]: 1 }).path).toEqual([huge]);
});

test("ArkType's issues give their path", () => {
  const Row = struct({ cells: type({ at: "number" }).array(), note: type("string | null") });
  expect(faultOf(Row, { cells: [{ at: "1" }, {}] }).path).toEqual(["cells", 0, "at"]);
  expect(Row.decode({ cells: [] }).unwrap()).toEqual({ cells: [], note: null });
});
