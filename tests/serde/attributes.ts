// The TypeScript twins of the types in rust/src/attributes.rs.
import { None, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  map,
  nullable,
  option,
  optional,
  required,
  struct,
  withDefault,
} from "iron-enum/serde";
import { z } from "zod";
import { Level } from "./builders.js";

const u32 = z.uint32();
const unit = required(z.null());
const Sample = struct({ sample: u32 });
const LooseDone = struct({ done: z.null() });

export const Side = createSerdeEnum(
  { FarLeft: "unit", Right: "unit" },
  { renameAll: "snake_case", alias: { Right: "starboard" } },
);

/** The vectors state a `Map` as its entries. */
const keyed = (key) => () => {
  const { encode, decode } = map(key, Level);
  return {
    encode: ({ entries }) => encode(new Map(entries)),
    decode: (json) => decode(json).map((entries) => ({ entries: [...entries] })),
  };
};

export const attributes = {
  Defaults: () =>
    struct(
      {
        earlier: withDefault(list(Level), () => []),
        level: withDefault(Level, () => Level.self.High(9)),
        retries: withDefault(option(u32), () => Some(5)),
        workers: option(withDefault(u32, () => 5)),
        note: withDefault(option(z.string()), None),
      },
      { skipNone: true },
    ),
  Twice: () => struct({ level: option(option(Level)), done: option(z.null()) }, { skipNone: true }),
  Patch: () => struct({ level: optional(nullable(Level)), id: u32 }),
  Event: () =>
    createSerdeEnum(
      { Done: struct({ done: unit }), Child: struct({ parent: required(option(u32)) }), Sample },
      { untagged: true },
    ),
  Batch: () =>
    createSerdeEnum({ Done: list(LooseDone), Samples: list(Sample) }, { untagged: true }),
  MaybeDone: () => struct({ inner: option(LooseDone) }, { flatten: ["inner"] }),
  Bare: () => createSerdeEnum({ Nil: unit }, { tag: "t" }),
  Beside: () =>
    createSerdeEnum(
      { Nil: unit, Count: option(withDefault(u32, () => 5)) },
      { tag: "t", content: "c" },
    ),
  Aliased: () =>
    struct(
      { topLevel: Level, note: option(z.string()) },
      {
        renameAll: "camelCase",
        alias: { topLevel: ["lvl", "volume"], note: "comment" },
        denyUnknownFields: true,
      },
    ),
  Motion: () =>
    createSerdeEnum(
      {
        Step: struct({ stepSize: u32, reNamed: u32 }, { rename: { reNamed: "Kept" } }),
        Turn: struct({ turnAngle: u32 }, { renameAll: "UPPERCASE" }),
        Jump: lazy(() => struct({ rowIndex: u32 }, { rename: { rowIndex: "row_index" } })),
      },
      { tag: "t", renameAllFields: "kebab-case" },
    ),
  ByInteger: keyed(z.int32()),
  ByText: keyed(z.string()),
  BySide: keyed(Side),
};
