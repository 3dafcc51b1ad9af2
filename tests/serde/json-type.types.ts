// The last type parameter of a codec, which generated modules give the type of its JSON.
import { expectTypeOf } from "expect-type";
import type { EnumOf } from "iron-enum";
import {
  type Codec,
  type DecodeError,
  type Described,
  list,
  type MapKey,
  type SerdeCodec,
  type SerdeEnum,
  type StandardSchema,
} from "iron-enum/serde";

type Variants = { Low: undefined; High: undefined };
declare const Level: SerdeEnum<Variants, "low" | "high">;
declare const Day: SerdeCodec<Date, string>;
declare const Plain: SerdeCodec<Date>;

expectTypeOf(Level.encode(Level.self.Low())).toEqualTypeOf<"low" | "high">();
expectTypeOf(Day.encode).returns.toEqualTypeOf<string>();
expectTypeOf(Day.decode).parameter(0).toEqualTypeOf<unknown>();
expectTypeOf(Day["~standard"]).toEqualTypeOf<StandardSchema<string, Date>["~standard"]>();
expectTypeOf<ReturnType<Codec<Date, Error, number>["encode"]>>().toEqualTypeOf<number>();

// Without it, the JSON is unknown.
expectTypeOf(Plain.encode).returns.toEqualTypeOf<unknown>();
expectTypeOf<ReturnType<Codec<Date>["encode"]>>().toEqualTypeOf<unknown>();
expectTypeOf<ReturnType<SerdeEnum<Variants>["encode"]>>().toEqualTypeOf<unknown>();

// A codec that has it goes wherever one without does.
expectTypeOf(Day).toExtend<SerdeCodec<Date>>();
expectTypeOf(Day).toExtend<Codec<Date, DecodeError, string>>();
expectTypeOf(list(Level)).toEqualTypeOf<SerdeCodec<EnumOf<Variants>[]>>();
expectTypeOf<Described<typeof Day>>().toEqualTypeOf<Date>();
expectTypeOf<MapKey<typeof Level>>().toEqualTypeOf<"Low" | "High">();

// @ts-expect-error: its JSON is not known to be a string
export const known: SerdeCodec<Date, string> = Plain;
// @ts-expect-error: its JSON is no number
export const other: SerdeCodec<Date, number> = Day;
