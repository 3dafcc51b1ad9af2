import { expectTypeOf } from "expect-type";
import { type EnumOf, Err, IronEnum, None, Ok, type Option, Result, Some } from "iron-enum";
import {
  type Codec,
  createSerdeEnum,
  type DecodeError,
  type Described,
  type Description,
  lazy,
  list,
  nullable,
  option,
  record,
  type SerdeCodec,
  type SerdeEnum,
  type SerdeEnumOptions,
  type SerdeOptions,
  type StandardSchema,
  type Struct,
  type StructOptions,
  serde,
  struct,
  tuple,
  unchecked,
} from "iron-enum/serde";

declare const count: StandardSchema<string, number>;
declare const maybe: StandardSchema<string | undefined>;
declare const date: Codec<Date, string>;

const Level = createSerdeEnum({ Low: "unit", High: count, Raw: "value" });
type LevelVariants = { Low: undefined; High: number; Raw: unknown };
type Level = typeof Level.self._.typeOf;
expectTypeOf(Level).toEqualTypeOf<SerdeEnum<LevelVariants>>();
expectTypeOf<Level>().toEqualTypeOf<EnumOf<LevelVariants>>();
expectTypeOf(Level.decode(null)).toEqualTypeOf<Result<Level, DecodeError>>();
expectTypeOf(Level.encode).toEqualTypeOf<(value: Level) => unknown>();
Level satisfies StandardSchema<unknown, Level> & Codec<Level, DecodeError>;

expectTypeOf(list(Level)).toEqualTypeOf<SerdeCodec<Level[]>>();
expectTypeOf(tuple(count, date)).toEqualTypeOf<SerdeCodec<[number, Date]>>();
expectTypeOf(tuple()).toEqualTypeOf<SerdeCodec<[]>>();
expectTypeOf(record(date)).toEqualTypeOf<SerdeCodec<Record<string, Date>>>();
expectTypeOf(option(count)).toEqualTypeOf<SerdeCodec<Option<number>>>();
expectTypeOf(nullable(Level)).toEqualTypeOf<SerdeCodec<Level | null>>();
expectTypeOf(lazy(() => count)).toEqualTypeOf<SerdeCodec<number>>();
expectTypeOf(unchecked<boolean>()).toEqualTypeOf<SerdeCodec<boolean>>();
expectTypeOf(unchecked()).toEqualTypeOf<SerdeCodec<unknown>>();
expectTypeOf(list(unchecked())).toEqualTypeOf<SerdeCodec<unknown[]>>();
expectTypeOf<Struct<{ readonly at: typeof date }>>().toEqualTypeOf<{ at: Date }>();

// A codec written in place needs a type only for what `encode` takes.
const bigints = list({
  encode: (value: bigint) => `${value}`,
  decode: (json) => (typeof json === "string" ? Ok(BigInt(json)) : Err("no string")),
});
expectTypeOf(bigints).toEqualTypeOf<SerdeCodec<bigint[]>>();

const Task = struct(
  { level: Level, dueAt: option(date), note: maybe, raw: unchecked() },
  { renameAll: "snake_case", rename: { note: "n" }, flatten: ["level"], skipNone: ["dueAt"] },
);
type Task = Described<typeof Task>;
expectTypeOf<Task>().toEqualTypeOf<{
  level: Level;
  dueAt: Option<Date>;
  raw: unknown;
  note?: string | undefined;
}>();
Task.encode({ level: Level.self.Low(), dueAt: None(), raw: 1 });
Task.encode({ level: Level.self.High(1), dueAt: Some(new Date()), raw: 1, note: "" });

const Command = createSerdeEnum(
  { Stop: "unit", Set: struct({ tasks: list(Task), by: record(tuple(Level, nullable(count))) }) },
  { tag: "t", content: { Set: "c" }, untagged: ["Stop"], denyUnknownFields: true },
);
expectTypeOf(Command.self.Stop().as("Set").data).toEqualTypeOf<{
  tasks: Task[];
  by: Record<string, [Level, number | null]>;
}>();

// Recursion takes one annotation.
type Expr = EnumOf<ExprVariants>;
type ExprVariants = { Num: number; Neg: Expr; Call: { args: Expr[] } };
const Expr: SerdeEnum<ExprVariants> = createSerdeEnum({
  Num: count,
  Neg: lazy(() => Expr),
  Call: struct({ args: list(lazy(() => Expr)) }),
});
type Tree = { next: Option<Tree> };
const Tree: SerdeCodec<Tree> = struct({ next: option(lazy(() => Tree)) });
// @ts-expect-error: the annotation is checked
const Wrong: SerdeCodec<Tree> = struct({ next: list(lazy(() => Wrong)) });

// Rust's generics are functions.
const page = <D extends Description>(item: D) => struct({ items: list(item), first: item });
expectTypeOf(page(Level)).toEqualTypeOf<SerdeCodec<{ items: Level[]; first: Level }>>();
const many = <T>(item: SerdeCodec<T>): SerdeCodec<{ items: T[] }> => struct({ items: list(item) });
expectTypeOf(many(Level)).toEqualTypeOf<SerdeCodec<{ items: Level[] }>>();

// The builders describe an enum that exists.
const Holder = IronEnum<{ Set: { level: Level } }>();
serde(Holder, { Set: struct({ level: Level }) }, { untagged: ["Set"] });
expectTypeOf(serde(Result<Task, Level>(), { Ok: Task, Err: Level })).toEqualTypeOf<
  SerdeCodec<Result<Task, Level>>
>();
declare const older: SerdeOptions<"Set">;
serde(Holder, { Set: "value" }, older satisfies SerdeEnumOptions<"Set">);
struct({ count }, { skipNone: true } satisfies StructOptions<"count">);

struct({ count, date }, { alias: { count: "n", date: ["at", "on"] } });
createSerdeEnum({ A: Task }, { renameAllFields: "camelCase" });

// @ts-expect-error: no such field
struct({ count }, { alias: { gone: "g" } });
// @ts-expect-error: no such rule
createSerdeEnum({ A: Task }, { renameAllFields: "camel" });
// @ts-expect-error: a field of another type
serde(Holder, { Set: struct({ level: count }) });
// @ts-expect-error: a field is missing
Task.encode({ level: Level.self.Low(), raw: 1 });
// @ts-expect-error: JSON is no value
list(Level).encode(["Low"]);
// @ts-expect-error: only a variant can be a unit
list("unit");
// @ts-expect-error: a factory is no description
struct({ level: Level.self });
// @ts-expect-error: no function
lazy(Level);
// @ts-expect-error: no such field
struct({ count }, { flatten: ["gone"] });
// @ts-expect-error: no such field
struct({ count }, { skipNone: ["gone"] });
// @ts-expect-error: no such field
struct({ count }, { rename: { gone: "g" } });
// @ts-expect-error: no such option
struct({ count }, { rename_all: "snake_case" });
// @ts-expect-error: no such description
createSerdeEnum({ A: "units" });
// @ts-expect-error: a reserved name
createSerdeEnum({ then: "unit" });
// @ts-expect-error: no such variant
createSerdeEnum({ A: "unit" }, { untagged: ["B"] });
// @ts-expect-error: no such variant
createSerdeEnum({ A: "unit" }, { other: "B" });
// @ts-expect-error: no such variant
createSerdeEnum({ A: "unit" }, { repr: { B: 1 } });
// @ts-expect-error: no such variant
createSerdeEnum({ A: count }, { tag: "t", content: { B: "c" } });
