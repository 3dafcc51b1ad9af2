import { describe, expect, test } from "bun:test";
import * as devalue from "devalue";
import { Err, None, Ok, Some } from "iron-enum";
import { enumTransport, registerSuperjson } from "iron-enum/plain";
import { SuperJSON } from "superjson";
import { forAll } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { dataWith, Fault, Own, outline } from "./data.js";

const superjsonWith = (options) => {
  const instance = new SuperJSON(options);
  registerSuperjson(instance);
  return instance;
};
const superjson = superjsonWith();
const deduping = superjsonWith({ dedupe: true });
const viaDevalue = (data) =>
  devalue.parse(devalue.stringify(data, { IronEnum: enumTransport.encode }), {
    IronEnum: enumTransport.decode,
  });

describe.each([
  ["superjson", (data) => superjson.parse(superjson.stringify(data))],
  ["superjson, without text", (data) => superjson.deserialize(superjson.serialize(data))],
  ["superjson with dedupe", (data) => deduping.parse(deduping.stringify(data))],
  ["devalue", viaDevalue],
])("through %s", (_, carry) => {
  test("any data comes back exactly, lookalikes included", () => {
    const more = [Own.Ok, Own.None, (data) => ({ tag: "Some", data }), () => ({ tag: "urgent" })];
    // Both libraries refuse a key `__proto__`.
    return forAll(
      [dataWith({ keys: ["json", "a.b"], more })],
      (data) => expect(outline(carry(data))).toEqual(outline(data)),
      50,
    );
  });

  test("a value that is there twice comes back as one", () => {
    const value = Ok(new Date(0));
    const [first, second] = carry([value, value]);
    expect(first).toStrictEqual(value);
    expect(second).toBe(first);
  });
});

test("superjson carries an error, with a value as its cause", () => {
  const text = superjson.stringify(Err(new RangeError("late", { cause: Fault.Gone() })));
  const error = superjson.parse(text).unwrapErr();
  expect(error).toBeInstanceOf(Error);
  expect([error.name, error.message, error.cause]).toStrictEqual([
    "RangeError",
    "late",
    Fault.Gone(),
  ]);
});

test("a superjson that was not taught, and a bare devalue, cannot carry a value", () => {
  const untaught = new SuperJSON();
  expect(untaught.parse(untaught.stringify(None()))).toStrictEqual({ tag: "None" });
  expect(() => untaught.stringify(Ok(1n))).toThrow("BigInt");
  expect(() => devalue.stringify(None())).toThrow("non-POJOs");
});

test("superjson names a value that holds itself, and writes it once it no longer does", () => {
  const list = [];
  const value = Some(list);
  list.push(value);
  expect(messageOf(() => superjson.stringify(value))).toBe(
    "superjson cannot write a value that holds itself: Some([...])",
  );
  list[0] = list;
  const { data } = superjson.parse(superjson.stringify(value));
  expect(data[0]).toBe(data);
});

test("devalue carries a value that holds itself", () => {
  const list = [];
  const value = Some(list);
  list.push(value, value);
  const back = viaDevalue(value);
  expect(back.unwrap()[0]).toBe(back);
  expect(back.unwrap()[1]).toBe(back);
  const listBack = viaDevalue(list);
  expect(listBack[0].unwrap()).toBe(listBack);
});

test.each([[["Option", "Some", 1]], [["Option", "None"]]])(
  "decode makes a new value of %j each time",
  (encoded) => {
    expect(enumTransport.decode(encoded)).not.toBe(enumTransport.decode(encoded));
  },
);

const readWithSuperjson = (json) =>
  superjson.deserialize({ json, meta: { values: [["custom", "iron-enum"]], v: 1 } });

test.each(
  [
    null,
    "Enum",
    [],
    ["Enum", 1],
    ["Enum", "constructor"],
    ["Enum", "_"],
    ["Result", "Some"],
    ["Option", "Gone"],
    ["Other", "Ok"],
  ].map((input) => [input]),
)("both refuse %j", (input) => {
  const message = `Expected an encoded enum value, Result or Option, got ${JSON.stringify(input)}`;
  expect(messageOf(() => enumTransport.decode(input))).toBe(message);
  expect(messageOf(() => readWithSuperjson(input))).toBe(message);
});

test.each([1, null, { a: 1 }])("superjson refuses the bare payload %j", (payload) => {
  expect(messageOf(() => readWithSuperjson(["Result", "Ok", payload]))).toBe(
    `Expected a payload that superjson wrote, got ${JSON.stringify(payload)}`,
  );
});

test("the marked form names the family, and has no place for a payload that is undefined", () => {
  expect([Ok(1), None(), Own.Ok(), 1].map(enumTransport.encode)).toStrictEqual([
    ["Result", "Ok", 1],
    ["Option", "None"],
    ["Enum", "Ok"],
    false,
  ]);
});
