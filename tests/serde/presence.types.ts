import { expectTypeOf } from "expect-type";
import { None, type Option, Some } from "iron-enum";
import {
  type Codec,
  createSerdeEnum,
  type Described,
  type Description,
  lazy,
  list,
  type MapKey,
  map,
  nullable,
  type OptionalCodec,
  option,
  optional,
  required,
  type SerdeCodec,
  type StandardSchema,
  struct,
  tuple,
  unchecked,
  withDefault,
} from "iron-enum/serde";

declare const count: StandardSchema<number>;
declare const side: StandardSchema<"left" | "right">;
declare const id: Codec<bigint>;

const Light = createSerdeEnum({ On: "unit", Off: "unit" });
type Light = typeof Light.self._.typeOf;

expectTypeOf(optional(count)).toEqualTypeOf<OptionalCodec<number>>();
optional(count) satisfies SerdeCodec<number | undefined>;
expectTypeOf(required(nullable(count))).toEqualTypeOf<SerdeCodec<number | null>>();
expectTypeOf(withDefault(list(Light), () => [])).toEqualTypeOf<SerdeCodec<Light[]>>();
expectTypeOf(withDefault(Light, Light.self.Off)).toEqualTypeOf<SerdeCodec<Light>>();
expectTypeOf(withDefault(side, () => "left")).toEqualTypeOf<SerdeCodec<"left" | "right">>();
expectTypeOf(withDefault(option(count), None)).toEqualTypeOf<SerdeCodec<Option<number>>>();
withDefault(option(count), () => Some(5));
withDefault(struct({ side, all: list(side) }), () => ({ side: "left", all: ["right"] }));
withDefault(tuple(side, count), () => ["left", 1]);
withDefault(nullable(side), () => "left");
withDefault(map(Light, count), () => new Map([["On", 1]]));
withDefault(map(Light, count), () => new Map());

const Patch = struct({
  note: optional(nullable(count)),
  raw: optional(unchecked()),
  kept: required(unchecked()),
  lights: withDefault(list(Light), () => []),
});
expectTypeOf<Described<typeof Patch>>().toEqualTypeOf<{
  note?: number | null | undefined;
  raw?: unknown;
  kept: unknown;
  lights: Light[];
}>();

type Tree = { next?: Tree | undefined; kids: Map<number, Tree> };
const Tree: SerdeCodec<Tree> = struct({
  next: optional(lazy(() => Tree)),
  kids: withDefault(
    map(
      count,
      lazy(() => Tree),
    ),
    () => new Map(),
  ),
});

expectTypeOf(map(count, Light)).toEqualTypeOf<SerdeCodec<Map<number, Light>>>();
expectTypeOf(map(id, count)).toEqualTypeOf<SerdeCodec<Map<bigint, number>>>();
expectTypeOf(map(Light, count)).toEqualTypeOf<SerdeCodec<Map<"On" | "Off", number>>>();
expectTypeOf<MapKey<SerdeCodec<Light | boolean>>>().toEqualTypeOf<"On" | "Off" | boolean>();

const index = <K extends Description>(key: K) =>
  struct({ by: map(key, count), top: optional(key) });
expectTypeOf(index(Light)).toEqualTypeOf<
  SerdeCodec<{ by: Map<"On" | "Off", number>; top?: Light | undefined }>
>();

// @ts-expect-error: a default of another type
withDefault(count, () => "5");
// @ts-expect-error: no such member
withDefault(side, () => "up");
// @ts-expect-error: each value needs a default of its own
withDefault(list(count), []);
// @ts-expect-error: a default is a value, and not its JSON
withDefault(Light, () => "On");
// @ts-expect-error: a map needs its keys described
map(count);
// @ts-expect-error: the key is the tag
map(Light, count).encode(new Map([[Light.self.On(), 1]]));
// @ts-expect-error: only a variant can be a unit
required("unit");

const page = <D extends Description>(item: D) => withDefault(list(item), () => []);
expectTypeOf(page(Light)).toEqualTypeOf<SerdeCodec<Light[]>>();
