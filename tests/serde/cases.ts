// The TypeScript twins of the types in rust/src/enums.rs, and all the vectors.
import { IronEnum, Option, Result } from "iron-enum";
import { serde } from "iron-enum/serde";
import { z } from "zod";
import { attributes } from "./attributes.js";
import { builders } from "./builders.js";
import vectors from "./vectors.json";

const Any = IronEnum();
const request = z.object({ url: z.string() });
const inner = serde(Any, { Off: "unit", Level: z.number() });

const codecs = {
  ...builders,
  ...attributes,
  Shape: (options) =>
    serde(
      Any,
      {
        IOError: "unit",
        HTTPRequest: request,
        R2D2Unit: z.object({ id: z.number() }),
        Utf8_Size: z.number(),
        CaféÉclair: z.string(),
        Ipv4Addr: z.tuple([z.number(), z.boolean()]),
      },
      options,
    ),
  Message: (options) =>
    serde(
      Any,
      { Ping: "unit", Get: request, Light: inner, Unknown: "unit" },
      {
        ...options,
        renameAll: "lowercase",
        rename: { Ping: "PING" },
        alias: { Ping: ["hello", "hi"] },
        other: "Unknown",
      },
    ),
  Result: (options) => serde(Result(), { Ok: "value", Err: "value" }, options),
  Option: (options) => serde(Option(), { None: "unit", Some: z.number() }, options),
};

export const cases = vectors.map((vector) => ({
  ...vector,
  wire: codecs[vector.case.split(" ")[0]](vector.options),
}));

export const asJson = (value) => JSON.parse(JSON.stringify(value));
