// What only Zod 4 has.
import { expectTypeOf } from "expect-type";
import type { EnumOf } from "iron-enum";
import { createZodEnum, type ZodIronEnum } from "iron-enum/zod";
import { z } from "zod";
import * as mini from "zod/mini";

const Job = createZodEnum({
  Queued: mini.undefined(),
  Running: mini.pipe(mini.string(), mini.transform(Number)),
  Failed: z.string(),
});
type V = { Queued: undefined; Running: number; Failed: string };

expectTypeOf(Job).toEqualTypeOf<
  ZodIronEnum<V, { Queued: undefined; Running: string; Failed: string }>
>();
expectTypeOf(mini.object({ job: Job.valueSchema }).parse(null).job).toEqualTypeOf<EnumOf<V>>();

// @ts-expect-error: no schema
createZodEnum({ Queued: mini.undefined });
