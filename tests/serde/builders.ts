// The TypeScript twins of the types in rust/src/builders.rs.
import { Result } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  nullable,
  option,
  record,
  serde,
  struct,
  tuple,
  unchecked,
} from "iron-enum/serde";
import { z } from "zod";

const u32 = z.number();
export const Level = createSerdeEnum({ Low: "unit", High: u32 });
export const Point = struct({ x: u32, y: u32 });
const Strict = struct({ x: u32, note: option(z.string()) }, { denyUnknownFields: true });
const Loose = createSerdeEnum(
  { Nothing: "unit", Text: z.string(), Level, At: Point },
  { untagged: true },
);
const Internal = createSerdeEnum({ Off: "unit", At: Point, Strict }, { tag: "t" });
const adjacent = (more) =>
  createSerdeEnum({ Off: "unit", On: u32 }, { tag: "t", content: "c", ...more });
const Expr = createSerdeEnum({ Num: u32, Neg: lazy(() => Expr), Sum: list(lazy(() => Expr)) });

const Plan = struct(
  {
    level: Level,
    earlier: list(Level),
    pair: tuple(u32, Level),
    byName: record(option(Level)),
    dueAt: option(z.string()),
    outcome: serde(Result(), { Ok: z.null(), Err: Level }),
  },
  { renameAll: "snake_case" },
);

const flat = (inner) => () =>
  struct({ id: u32, inner, rest: record(unchecked()) }, { flatten: ["inner", "rest"] });

const names = ["id", "dueAt", "http_2_port", "utf8XY", "_private", "odd__gap_", "café_éclair"];

export const builders = {
  Names: (options) =>
    struct(Object.fromEntries([...names, "reNamed"].map((name) => [name, u32])), {
      ...options,
      rename: { reNamed: "Kept_as-is" },
    }),
  Point: () => Point,
  List: () => list(Level),
  Tuple: () => tuple(u32, option(Level)),
  Record: () => record(Level),
  Sparse: () => struct({ skipped: option(Level), kept: option(u32) }, { skipNone: ["skipped"] }),
  Nullable: () => struct({ level: nullable(Level), unit: z.null() }, { skipNone: true }),
  Strict: () => Strict,
  Sealed: () => adjacent({ denyUnknownFields: true }),
  Internal: () => Internal,
  Expr: () => Expr,
  FlatStruct: flat(Point),
  FlatStrict: flat(Strict),
  FlatNested: flat(struct({ point: Point }, { flatten: ["point"] })),
  FlatOption: flat(option(lazy(() => Point))),
  FlatExternal: flat(Level),
  FlatInternal: flat(Internal),
  FlatAdjacent: flat(adjacent()),
  FlatUntagged: flat(Loose),
  StrictFlat: () =>
    struct({ id: u32, point: Point }, { flatten: ["point"], denyUnknownFields: true }),
  Command: (options) =>
    createSerdeEnum(
      {
        Stop: "unit",
        Nil: z.null(),
        Opt: option(z.string()),
        At: option(Point),
        Set: Plan,
        Many: list(Level),
        Named: record(u32),
        Any: Loose,
        Sole: createSerdeEnum({ Level }, { untagged: true }),
      },
      options,
    ),
};
