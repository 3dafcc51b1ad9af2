import { describe, expect, test } from "bun:test";
import { inspect } from "node:util";
import { GenericEnum, IronEnum, Option, Result } from "iron-enum";
import { createSchemaEnum } from "iron-enum/schema";
import { createSerdeEnum } from "iron-enum/serde";
import { createZodEnum } from "iron-enum/zod";
import { z } from "zod";
import { vue } from "../vue/mount.js";

const schemas = { Got: z.number() };

describe.each([
  ["without keys", () => IronEnum(), "Got"],
  ["with keys", () => IronEnum({ keys: ["Got"] }), "Got"],
  ["generic", () => GenericEnum(), "Got"],
  ["from Zod", () => createZodEnum(schemas).self, "Got"],
  ["from a schema", () => createSchemaEnum(schemas).self, "Got"],
  ["from serde", () => createSerdeEnum(schemas).self, "Got"],
  ["of results", () => Result(), "Err"],
  ["of options", () => Option(), "Some"],
])("`_.exact` of a factory %s", (_, make, tag) => {
  test("has the factory's own constructors, whichever is asked first", () => {
    const [first, second] = [make(), make()];
    expect(first._.exact[tag]).toBe(first[tag]);
    expect(second[tag]).toBe(second._.exact[tag]);
    expect(first._.exact[tag](1).toJSON()).toEqual({ tag, data: 1 });
  });

  test("is left out where the tools are printed or compared", () => {
    const tools = make()._;
    expect(Object.keys(tools)).toEqual(["keys", "parse", "fromJSON", "reviver"]);
    expect(tools).toStrictEqual({ ...tools });
    expect(inspect(tools)).not.toContain("exact");
  });

  test("can be read through Vue's proxy", () => {
    expect(vue.reactive({ factory: make() }).factory._.exact[tag](1).tag).toBe(tag);
  });

  test("can be awaited, and outlives a deep freeze", async () => {
    const freeze = (object) => {
      for (const name of Reflect.ownKeys(object)) {
        if (object[name] && typeof object[name] === "object") freeze(object[name]);
      }
      return Object.freeze(object);
    };
    const { exact } = freeze(make())._;
    expect((await exact)[tag](1).tag).toBe(tag);
  });
});

test("with keys, `_.exact` has no other constructor", () => {
  expect(Object.keys(IronEnum({ keys: ["Got"] })._.exact)).toEqual(["Got"]);
  expect(IronEnum({ keys: ["Got"] })._.exact.Other).toBeUndefined();
});
