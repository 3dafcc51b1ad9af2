import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import type { EnumOf, KeyedEnumFactory, Result } from "iron-enum";
import { createSchemaEnum, type SchemaError, type SchemaType } from "iron-enum/schema";
import * as v from "valibot";
import { z } from "zod";

const Job = createSchemaEnum({
  Queued: null,
  Running: v.pipe(v.string(), v.transform(Number)),
  Paused: type({ until: "Date" }),
  Failed: z.string(),
});
type V = { Queued: undefined; Running: number; Paused: { until: Date }; Failed: string };

expectTypeOf(Job.self).toEqualTypeOf<KeyedEnumFactory<V>>();
expectTypeOf(Job.parse).toEqualTypeOf<(input: unknown) => EnumOf<V>>();
expectTypeOf(Job.safeParse(null)).toEqualTypeOf<Result<EnumOf<V>, SchemaError>>();
expectTypeOf(Job.parseAsync(null)).toEqualTypeOf<Promise<EnumOf<V>>>();
expectTypeOf(Job.safeParseAsync(null)).toEqualTypeOf<Promise<Result<EnumOf<V>, SchemaError>>>();
expectTypeOf<Extract<SchemaType<typeof Job, "input">, { tag: "Running" }>["data"]>().toBeString();
expectTypeOf<(typeof Outer.self._)["typeData"]>().toEqualTypeOf<EnumOf<V>>();
const Outer = createSchemaEnum({ Job });

// @ts-expect-error: constructors take the output type
Job.self.Running("7");
// @ts-expect-error: no schema
createSchemaEnum({ Queued: undefined });
// @ts-expect-error: reserved
createSchemaEnum({ then: null });
