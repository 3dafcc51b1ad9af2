import { expect, test } from "bun:test";
import { Ok, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  map,
  nullable,
  option,
  optional,
  record,
  required,
  struct,
  tuple,
  withDefault,
} from "iron-enum/serde";
import { z } from "zod";
import { nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";

const fix = (describe) => {
  const codec = describe(lazy(() => codec));
  return codec;
};

/** An object whose `a` is `wrap` of the object itself. */
const loop = (wrap) => {
  const value = {};
  value.a = wrap(value);
  return value;
};

const same = (value) => value;
const variant = (data) => ({ tag: "A", data });
const enumOf = (options) => (self) => createSerdeEnum({ A: self }, options);
const HOLDS_ITSELF = "serde: cannot encode a value that holds itself";

test.each([
  ["list", list, (self) => [self], "a.0"],
  ["tuple", (self) => tuple(z.int(), self), (self) => [1, self], "a.1"],
  ["record", record, (b) => ({ b }), "a.b"],
  ["map", (self) => map(z.int(), self), (self) => new Map([[7, self]]), "a.7"],
  ["option", option, Some, "a.data"],
  ["nullable", nullable, same, "a"],
  ["optional", optional, same, "a"],
  ["required", required, same, "a"],
  ["withDefault", (self) => withDefault(self, Object), same, "a"],
  ["flatten", (b) => struct({ b }, { flatten: ["b"] }), (b) => ({ b }), "a.b"],
  ["external tag", enumOf(), variant, "a.data"],
  ["internal tag", enumOf({ tag: "t" }), variant, "a.data"],
  ["adjacent tag", enumOf({ tag: "t", content: "c" }), variant, "a.data"],
  ["untagged", enumOf({ untagged: true }), variant, "a.data"],
  ["a user's codec", (self) => ({ encode: self.encode, decode: Ok }), same, "a"],
])("a cycle through %s is refused with its path", (_, describe, wrap, path) => {
  const codec = fix((self) => struct({ a: describe(self) }));
  expect(messageOf(() => codec.encode(loop(wrap)))).toBe(
    `${HOLDS_ITSELF}: ${path} leads back to the top`,
  );
  expect(messageOf(() => record(codec).encode({ x: loop(wrap) }))).toBe(
    `${HOLDS_ITSELF}: x.${path} leads back to x`,
  );
});

test("a cycle is refused in a schema that is written by parts, and among codecs alone", () => {
  const Node = z.object({
    on: z.stringbool(),
    size: z.string().transform(Number),
    get a() {
      return z.array(Node);
    },
  });
  expect(() => list(Node).encode([loop((self) => [self])])).toThrow("0.a.0 leads back to 0");
  const Chain = fix((self) => nullable({ encode: ({ a }) => self.encode(a), decode: Ok }));
  expect(messageOf(() => Chain.encode(loop(same)))).toBe(
    `${HOLDS_ITSELF}, through a codec at the top`,
  );
});

test("a deep value and a shared part are no cycle, and a failure leaves nothing behind", () => {
  const Lists = fix(list);
  const shared = [];
  const deep = nest(500, (part) => [shared, part, shared], shared);
  expect(Lists.encode(deep)).toEqual(deep);
  expect(() => Lists.encode([[1]])).toThrow("expected an array");
  shared.push(shared);
  expect(messageOf(() => Lists.encode(shared))).toBe(`${HOLDS_ITSELF}: 0 leads back to the top`);
});

test("a user's codec may end a cycle with a reference", () => {
  const seen = new Set();
  const encode = (node) => (seen.has(node) ? "seen" : seen.add(node) && Node.encode(node));
  const Node = struct({ a: { encode, decode: Ok } });
  const wrap = (a) => ({ a });
  expect(Node.encode(nest(100, wrap, loop(same)))).toEqual(nest(101, wrap, "seen"));
});

test("a codec that overflows the stack is refused with its path, and its other errors pass", () => {
  const endless = (value) => [endless(value)];
  const codecOf = (encode) => struct({ a: list({ encode, decode: Ok }) });
  expect(messageOf(() => codecOf(endless).encode({ a: [{}] }))).toBe(
    "serde: cannot encode a value that is nested too deeply or holds itself, at a.0",
  );
  expect(() => codecOf((digits) => (1).toFixed(digits)).encode({ a: [999] })).toThrow(RangeError);
});

test("an error that only mentions an overflow is the codec's own", () => {
  const encode = () => {
    throw new Error("The server said: too much recursion");
  };
  expect(() => list({ encode, decode: Ok }).encode([1])).toThrow("The server said");
});
