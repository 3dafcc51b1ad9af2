import { expectTypeOf } from "expect-type";
import { type EnumOf, IronEnum, Ok, Option, Result } from "iron-enum";
import { type Codec, type DecodeError, type SerdeCodec, serde } from "iron-enum/serde";
import { z } from "zod";
import { Job } from "../enum/job.js";

const failure: Codec<Error> = {
  encode: (error) => error.message,
  decode: (json) => Ok(new Error(`${json}`)),
};
const variants = {
  Queued: "unit",
  Running: z.object({ pid: z.number() }),
  Failed: failure,
} as const;

const wire = serde(Job, variants, {
  tag: "t",
  renameAll: "kebab-case",
  alias: { Queued: ["q"] },
  other: "Queued",
});
expectTypeOf(wire).toEqualTypeOf<SerdeCodec<Job>>();
wire satisfies Codec<Job, DecodeError>;
expectTypeOf(wire.decode(null)).toEqualTypeOf<Result<Job, DecodeError>>();
expectTypeOf(wire.encode).toEqualTypeOf<(value: Job) => unknown>();
expectTypeOf<DecodeError["path"]>().toEqualTypeOf<readonly PropertyKey[]>();
expectTypeOf(serde(Result<Job, string>(), { Ok: wire, Err: "value" }).decode(null)).toEqualTypeOf<
  Result<Result<Job, string>, DecodeError>
>();
expectTypeOf(serde(Option<Date>(), { None: "unit", Some: z.coerce.date() })).toEqualTypeOf<
  SerdeCodec<Option<Date>>
>();

// An inline codec needs no annotations.
serde(Job, {
  Queued: "unit",
  Running: {
    encode: ({ pid }) => expectTypeOf(pid).toBeNumber(),
    decode: (json) => Ok({ pid: Number(json) }),
  },
  Failed: "value",
});

// @ts-expect-error: a variant is missing
serde(Job, { Queued: "unit", Running: "value" });
// @ts-expect-error: no such variant
serde(Job, { Queued: "unit", Running: "value", Failed: "value", Paused: "unit" });
// @ts-expect-error: a unit variant would lose the payload
serde(Job, { ...variants, Running: "unit" });
// @ts-expect-error: a schema of another type
serde(Job, { ...variants, Running: z.string() });
// @ts-expect-error: a codec of another type
serde(Job, { ...variants, Running: failure });
// @ts-expect-error: no such rule
serde(Job, variants, { renameAll: "snake" });
// @ts-expect-error: no such variant
serde(Job, variants, { rename: { Paused: "p" } });
// @ts-expect-error: no such variant
serde(Job, variants, { other: "Paused" });

type ExprVariants = { Num: number; Neg: EnumOf<ExprVariants> };
const expr: Codec<EnumOf<ExprVariants>> = serde(IronEnum<ExprVariants>(), {
  Num: "value",
  get Neg() {
    return expr;
  },
});
