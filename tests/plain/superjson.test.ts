// tests/oldest also runs this on older versions of superjson, so it uses only what all of them have.
import { expect, test } from "bun:test";
import { Err, equals, None, Ok, Some } from "iron-enum";
import { registerSuperjson } from "iron-enum/plain";
import superjson from "superjson";
import stored from "../compat/adapters-v1.json";
import { forAll, nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";
import { dataWith, outline } from "./data.js";

const withoutInPlace = {
  serialize: (data) => superjson.serialize(data),
  deserialize: (document) => superjson.deserialize(document),
  registerCustom: (transformer, name) => superjson.registerCustom(transformer, name),
};

for (const [name, taught] of Object.entries({ "as it is": superjson, withoutInPlace })) {
  const check = (title, body) =>
    test(`${title} (${name})`, () => {
      registerSuperjson(taught);
      return body();
    });

  check("any data comes back, and the document that it was read from is not changed", () =>
    forAll(
      [dataWith({ keys: ["json", "a.b", "0"] })],
      (data) => {
        const text = superjson.stringify(Ok(data));
        const document = JSON.parse(text);
        expect(outline(superjson.deserialize(document))).toEqual(outline(Ok(data)));
        expect(JSON.stringify(document)).toBe(text);
      },
      30,
    ),
  );

  check("the stored samples open", () => {
    for (const text of Object.values(stored.superjson)) {
      const withoutVersion = (json) => json.replaceAll(',"v":1', "");
      expect(withoutVersion(superjson.stringify(superjson.parse(text)))).toBe(withoutVersion(text));
    }
  });

  check("a payload keeps its shared parts and its cycles", () => {
    const shared = { at: new Date(0), user: Some(1n) };
    const payload = { list: [shared, shared] };
    payload.self = payload;
    const { data } = superjson.parse(superjson.stringify(Ok(payload)));
    expect(equals(data, payload)).toBe(true);
    expect([data.self === data, data.list[0] === data.list[1]]).toEqual([true, true]);
  });

  check("a payload is not copied for each value around it", () => {
    const document = superjson.serialize(nest(50, (inner) => Some({ inner }), ["core"]));
    let parent = document;
    for (let level = 1; level < 50; level++) parent = { json: parent.json[2].json.inner };
    // superjson copies an array by its `map`, and so this one hands the count on to its copy.
    let copies = 0;
    const counted = () => Object.assign(["core"], { map: () => ++copies && counted() });
    parent.json[2].json.inner = counted();
    superjson.deserialize(document);
    expect(copies).toBe(1);
  });
}

test.each([
  ["a function", () => 1],
  ["a symbol", Symbol("id")],
  ["what toJSON makes undefined", { toJSON() {} }],
])("%s as a payload is refused as text, and crosses as an object", (_, payload) => {
  registerSuperjson(superjson);
  expect(messageOf(() => superjson.stringify([None(), Err(Ok(payload))]))).toStartWith(
    "superjson cannot write a payload that JSON leaves out: Ok(",
  );
  expect(superjson.deserialize(superjson.serialize(Ok(payload)))).toStrictEqual(Ok(payload));
});
