// References by `$id` and by anchor, within one file.
import { expect, test } from "bun:test";
import { generate } from "../../src/generate/generate.js";
import { Document } from "../../src/generate/read/document.js";
import { command, expectFailure, outcomeOf } from "./run.js";
import { int, object, ref, string } from "./shapes.js";

const bundle = {
  $id: "https://example.com/api/root.json",
  $defs: {
    id: int,
    only: { $anchor: "top" },
    user: {
      $id: "models/user.json",
      $defs: { id: { $anchor: "top" }, tag: { $id: "tag.json", $anchor: "deep" } },
      properties: { old: { $id: "#old" }, older: { $id: "user.json#older" } },
    },
    urn: { $id: "urn:example:a", $defs: { id: string, part: { $id: "part" } } },
    both: { $id: "both.json#named", $defs: { id: string } },
    twin: { $id: "models/user.json", $defs: { id: { $dynamicAnchor: "node" } } },
    up: { $id: "up.json", $ref: "#" },
    odd: { $id: 1, $anchor: 2, $defs: { id: int } },
  },
};

const pointerOf = (json, $ref, pointer = "#") =>
  new Document(json).resolve({ schema: { $ref }, pointer }).site.pointer;

test.each([
  ["#/$defs/id", "#", "#/$defs/id"],
  ["#/$defs/id", "#/$defs/user", "#/$defs/user/$defs/id"],
  ["#/$defs/id", "#/$defs/user/properties/old", "#/$defs/user/$defs/id"],
  ["#/$defs/id", "#/$defs/user/properties/older", "#/$defs/user/$defs/id"],
  ["#/$defs/id", "#/$defs/username", "#/$defs/id"],
  ["#/$defs/id", "#/$defs/urn/made/up", "#/$defs/urn/$defs/id"],
  ["#/$defs/id", "#/$defs/both", "#/$defs/both/$defs/id"],
  ["#/$defs/id", "#/$defs/twin", "#/$defs/twin/$defs/id"],
  ["#/$defs/id", "#/$defs/odd", "#/$defs/id"],
  ["#/$defs/only", "#/$defs/user", "#/$defs/only"],
  ["#", "#/$defs/user/properties/old", "#/$defs/user"],
  ["#", "#/$defs/up", "#"],
  ["#top", "#", "#/$defs/only"],
  ["#top", "#/$defs/user", "#/$defs/user/$defs/id"],
  ["#top", "#/$defs/urn", "#/$defs/only"],
  ["#deep", "#", "#/$defs/user/$defs/tag"],
  ["root.json#deep", "#", "#/$defs/user/$defs/tag"],
  ["#node", "#/$defs/twin", "#/$defs/twin/$defs/id"],
  ["models/user.json", "#", "#/$defs/user"],
  ["models/user.json#old", "#", "#/$defs/user/properties/old"],
  ["models/user.json#older", "#", "#/$defs/user/properties/older"],
  ["both.json#named", "#", "#/$defs/both"],
  ["/api/models/tag.json", "#", "#/$defs/user/$defs/tag"],
  ["tag.json", "#/$defs/user", "#/$defs/user/$defs/tag"],
  ["../root.json#/$defs/id", "#/$defs/user", "#/$defs/id"],
  ["urn:example:a#/$defs/id", "#", "#/$defs/urn/$defs/id"],
  ["part", "#/$defs/urn", "#/$defs/urn/$defs/part"],
])("%s, seen from %s, is %s", ($ref, from, pointer) => {
  expect(pointerOf(bundle, $ref, from)).toBe(pointer);
});

test.each([
  ["models/user.json#/$defs/only", "does not exist"],
  ["models/user.json#deep", "does not exist"],
  ["#2", "does not exist"],
  ["tag.json", "is in another document"],
])("%s %s", ($ref, message) => {
  expect(() => pointerOf(bundle, $ref)).toThrow(`#/$ref: ${$ref} ${message}`);
});

test.each([
  ["api/a.json#/$defs/a#b", { $id: "api/a.json" }],
  ["./b.json", {}],
])("%s needs no absolute $id", ($ref, root) => {
  expect(pointerOf({ ...root, $defs: { "a#b": { $id: "b.json" } } }, $ref)).toBe("#/$defs/a#b");
});

test("each escape in a pointer is read", () => {
  expect(pointerOf({ $defs: { "a/b~ c": int } }, "#/$defs/a~1b~0%20c")).toBe("#/$defs/a~1b~0 c");
  expect(pointerOf({ $defs: { "100%": int } }, "#/$defs/100%")).toBe("#/$defs/100%");
});

test.each(["const", "enum", "default", "example", "examples", "discriminator"])(
  "an identifier inside %s is data",
  (keyword) => {
    const data = { $id: "urn:a", $anchor: "a" };
    const json = { $defs: { A: { [keyword]: keyword === "enum" ? [data] : data }, B: data } };
    expect([pointerOf(json, "urn:a"), pointerOf(json, "#a")]).toEqual(["#/$defs/B", "#/$defs/B"]);
  },
);

test.each([
  ...["properties", "patternProperties", "dependentSchemas", "dependencies", "$defs"],
  ...["definitions", "schemas", "responses", "parameters", "headers", "requestBodies"],
])("the keys of %s are names", (keyword) => {
  const names = {
    $id: string,
    properties: { default: { $id: "urn:a" } },
    default: { $id: "urn:a" },
  };
  expect(pointerOf({ ...int, [keyword]: names }, "urn:a")).toBe(`#/${keyword}/default`);
});

test("a bundle gives the module that pointers would", async () => {
  const bundleOf = (ids, user, id) => ({
    ...object({ user: { $ref: user }, id: ref("id") }),
    $defs: { id: int, User: { ...ids, ...object({ id: { $ref: id } }), $defs: { id: string } } },
  });
  const json = JSON.stringify(bundleOf({ $id: "urn:user" }, "urn:user", "#/$defs/id"));
  const plain = bundleOf({}, "#/$defs/User", "#/$defs/User/$defs/id");
  expect(await command(["generate", "-"], json)).toEqual(outcomeOf(plain));
});

test("parsed JSON alone leads to no file", async () => {
  expect(() => generate({ $ref: "package.json" })).toThrow("package.json is in another document");
  expectFailure(await command(["generate", "-"], '{"$ref":"urn:a"}'), "urn:a is in another");
});
