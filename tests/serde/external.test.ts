import { expect, test } from "bun:test";
import { Err, IronEnum, Ok } from "iron-enum";
import { fromSerde, toSerde } from "iron-enum/serde";
import { messageOf } from "../support/thrown.js";
import vectors from "./vectors.json";

const Any = IronEnum();

test.each([
  ["Quit", Any.Quit()],
  [{ Write: "hi" }, Any.Write("hi")],
  [{ Nil: null }, Any.Nil(null)],
  [{ Write: undefined }, Any.Write(undefined)],
  [{ Inner: { Write: "hi" } }, Any.Inner({ Write: "hi" })],
  [{ data: 1 }, Any.data(1)],
  [{ tag: "Quit" }, Any.tag("Quit")],
  [{ Ok: null }, Ok(null)],
  [{ Err: "Busy" }, Err("Busy")],
  ["Ok", Any.Ok()],
])("%j is made live, and comes back", (json, value) => {
  expect(fromSerde(json)).toStrictEqual(value);
  expect(toSerde(fromSerde(json))).toStrictEqual(json);
});

test("what serde writes for an externally tagged enum comes back", () => {
  const external = vectors.filter((vector) => /^\w+ external/.test(vector.case));
  const writes = external.flatMap((vector) => vector.writes.map(({ json }) => json));
  expect(writes.length).toBeGreaterThan(50);
  expect(writes.map(fromSerde).map(toSerde)).toStrictEqual(writes);
});

test("a result has a result's methods, and Ok() is Rust's Ok(())", () => {
  expect(fromSerde({ Ok: 1 }).map(String).unwrap()).toBe("1");
  expect(fromSerde(new Map([["Err", 1]])).unwrapErr()).toBe(1);
  expect([Ok(), Err(undefined), { tag: "Quit" }].map(toSerde)).toStrictEqual([
    { Ok: null },
    { Err: null },
    "Quit",
  ]);
});

test("a newer server's variant goes to onUnknown", () => {
  expect(fromSerde({ Pause: 1 }).matchExhaustive({ Quit: () => "" }, String)).toBe("Pause(1)");
});

test.each([
  [null, "null"],
  [7, "7"],
  [["Quit"], "an array"],
  [{}, "an object with the keys []"],
  [{ type: "Move", x: 1 }, 'an object with the keys ["type","x"]'],
  [Ok(1), 'an object with the keys ["tag","data"]'],
])("fromSerde refuses case %#", (json, got) => {
  expect(messageOf(() => fromSerde(json))).toBe(
    `serde: fromSerde needs a variant's name, or an object with that as its one key, got ${got}`,
  );
});

test.each(["_", "constructor", "__proto__"])("the tag %s reaches no arm", (tag) => {
  for (const json of [tag, { [tag]: 1 }]) expect(() => fromSerde(json)).toThrow("is reserved");
});

test.each([null, "Quit", { Write: "hi" }])("toSerde refuses %j", (value) => {
  expect(messageOf(() => toSerde(value))).toBe(
    `serde: toSerde needs an enum value, got ${JSON.stringify(value)}`,
  );
});
