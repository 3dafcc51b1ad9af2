import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import { Hono } from "hono";
import type { EnumOf } from "iron-enum";
import {
  createSchemaEnum,
  type SchemaEnum,
  type StandardOptions,
  type StandardSchema,
  type WithJsonSchema,
} from "iron-enum/schema";
import { createZodEnum } from "iron-enum/zod";
import type { Resolver } from "react-hook-form";
import * as v from "valibot";
import { z } from "zod";

type Input = { tag: "Queued"; data?: undefined } | { tag: "Running"; data: string };
type Job = EnumOf<{ Queued: undefined; Running: number }>;
const BySchema = createSchemaEnum({ Queued: null, Running: z.string().transform(Number) });
const ByZod = createZodEnum({ Queued: z.undefined(), Running: z.string().transform(Number) });

// Our copy of the interfaces and the published ones take each other's place.
expectTypeOf<StandardSchema<string, number>>().toExtend<StandardSchemaV1<string, number>>();
expectTypeOf<StandardSchemaV1<string, number>>().toExtend<StandardSchema<string, number>>();
expectTypeOf<StandardOptions>().toEqualTypeOf<StandardSchemaV1.Options>();
expectTypeOf<StandardSchema & WithJsonSchema>().toExtend<StandardJSONSchemaV1>();
expectTypeOf<StandardJSONSchemaV1>().toExtend<WithJsonSchema>();

expectTypeOf(BySchema).toExtend<StandardSchemaV1<Input, Job> & StandardJSONSchemaV1<Input, Job>>();
expectTypeOf(ByZod).toExtend<StandardSchemaV1<Input, Job> & StandardJSONSchemaV1<Input, Job>>();
expectTypeOf<StandardSchemaV1.InferInput<typeof ByZod>>().toEqualTypeOf<Input>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof ByZod>>().toEqualTypeOf<Job>();
BySchema["~standard"].validate(null, { libraryOptions: { lang: "de" } });

// `jsonSchema` is there if each payload has it.
expectTypeOf(
  createSchemaEnum({ BySchema, ByZod, Ark: type("string") }),
).toExtend<StandardJSONSchemaV1>();
const Mixed = createSchemaEnum({ Zod: z.string(), Valibot: v.string() });
expectTypeOf(Mixed).toEqualTypeOf<SchemaEnum<{ Zod: string; Valibot: string }>>();
// @ts-expect-error: Valibot's schemas have none
Mixed["~standard"].jsonSchema;

// A function over any payload can still name what it returns.
export const boxOf = <I, O>(Full: StandardSchema<I, O>): SchemaEnum<{ Full: O }, { Full: I }> =>
  createSchemaEnum({ Full });

const { router, procedure } = initTRPC.create();
const api = router({
  bySchema: procedure
    .input(BySchema)
    .query(({ input }) => void expectTypeOf(input).toEqualTypeOf<Job>()),
  byZod: procedure.input(ByZod).query(({ input }) => void expectTypeOf(input).toEqualTypeOf<Job>()),
});
expectTypeOf<inferRouterInputs<typeof api>>().toEqualTypeOf<{ bySchema: Input; byZod: Input }>();

new Hono().post("/", sValidator("json", ByZod), (c) => {
  expectTypeOf(c.req.valid("json")).toEqualTypeOf<Job>();
  return c.body(null);
});

expectTypeOf(standardSchemaResolver(ByZod)).toEqualTypeOf<Resolver<Input, unknown, Job>>();
