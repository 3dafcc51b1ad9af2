// tests/oldest also runs this on older versions of superjson, so it uses only what all of them have.
import { expect, test } from "bun:test";
import { Err, equals, None, Ok, Some } from "iron-enum";
import { registerSuperjson } from "iron-enum/plain";
import superjson from "superjson";
import stored from "../compat/adapters-v1.json";
import { nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { outline } from "./data.js";

registerSuperjson(superjson);

test("the stored samples open", () => {
  const withoutVersion = (json) => json.replaceAll(',"v":1', "");
  for (const text of Object.values(stored.superjson)) {
    expect(withoutVersion(superjson.stringify(superjson.parse(text)))).toBe(withoutVersion(text));
  }
});

test("data comes back, lookalikes included, and the document is not changed", () => {
  const lookalike = ["Option", "Some", { json: [new Date(0), Some(2n)] }];
  const data = Ok({ lookalike, list: [Some(Err(new Map([[1n, Some([None()])]])))] });
  const text = superjson.stringify(data);
  const document = JSON.parse(text);
  expect(outline(superjson.deserialize(document))).toEqual(outline(data));
  expect(outline(document)).toEqual(outline(JSON.parse(text)));
});

test("a payload keeps its shared parts and its cycles", () => {
  const shared = { at: new Date(0), user: Some(1n) };
  const payload = { list: [shared, shared] };
  payload.self = payload;
  const { data } = superjson.parse(superjson.stringify(Ok(payload)));
  expect(equals(data, payload)).toBe(true);
  expect([data.self === data, data.list[0] === data.list[1]]).toEqual([true, true]);
});

test.each([undefined, { inPlace: true }])(
  "a shared value crosses without text, given %p",
  (how) => {
    const value = Ok({ user: Some([Some(1n)]) });
    const data = Some([value, value]);
    expect(superjson.deserialize(superjson.serialize(data), how)).toStrictEqual(data);
  },
);

test("a payload is not read again for each value around it", () => {
  const readsAt = (levels) => {
    let reads = 0;
    // superjson asks each part what it is as it copies, and passes a class instance on as it is.
    const getPrototypeOf = (target) => ++reads && Object.getPrototypeOf(target);
    const get = (target, key) => ++reads && target[key];
    const core = new Proxy(new (class {})(), { get, getPrototypeOf });
    const document = superjson.serialize(nest(levels, (inner) => Some({ inner }), core));
    reads = 0;
    superjson.deserialize(document);
    return reads;
  };
  expect(readsAt(2)).toBeGreaterThan(0);
  expect(readsAt(50)).toBe(readsAt(2));
});

test.each([
  ["a function", () => 1],
  ["a symbol", Symbol("id")],
  ["what toJSON makes undefined", { toJSON() {} }],
])("%s as a payload is refused as text, and crosses as an object", (_, payload) => {
  expect(messageOf(() => superjson.stringify([None(), Err(Ok(payload))]))).toStartWith(
    "superjson cannot write a payload that JSON leaves out: Ok(",
  );
  expect(superjson.deserialize(superjson.serialize(Ok(payload)))).toStrictEqual(Ok(payload));
});
