// Also compiled against Zod 3.25, by tests/toolchain/types.check.ts.
import { expectTypeOf } from "expect-type";
import type { EnumJson, EnumOf, KeyedEnumFactory, Result } from "iron-enum";
import { createEnum } from "iron-enum/strings";
import { createZodEnum, toZodEnum, type ZodSchemaOf } from "iron-enum/zod";
import { z } from "zod";

const Job = createZodEnum({ Queued: z.undefined(), Running: z.string().transform(Number) });
type V = { Queued: undefined; Running: number };
type Input = { tag: "Queued"; data?: undefined } | { tag: "Running"; data: string };

expectTypeOf(Job.self).toEqualTypeOf<KeyedEnumFactory<V>>();
expectTypeOf(Job.parse(null, {})).toEqualTypeOf<EnumOf<V>>();
expectTypeOf(Job.safeParse(null)).toEqualTypeOf<Result<EnumOf<V>, z.ZodError>>();
expectTypeOf(Job.parseAsync(null)).toEqualTypeOf<Promise<EnumOf<V>>>();
expectTypeOf(Job.safeParseAsync(null)).toEqualTypeOf<Promise<Result<EnumOf<V>, z.ZodError>>>();
expectTypeOf<z.output<typeof Job.schema>>().toEqualTypeOf<EnumJson<V>>();
expectTypeOf<z.input<typeof Job.schema>>().toEqualTypeOf<Input>();
expectTypeOf<z.input<typeof Job.valueSchema>>().toEqualTypeOf<Input>();
expectTypeOf(z.object({ job: Job.valueSchema }).parse(null).job).toEqualTypeOf<EnumOf<V>>();
expectTypeOf(Job["~standard"].types).toEqualTypeOf<
  { readonly input: Input; readonly output: EnumOf<V> } | undefined
>();

export const boxOf = <S extends z.ZodType>(Full: S) => createZodEnum({ Full });
expectTypeOf(boxOf(z.string()).parse(null).data).toBeString();

// @ts-expect-error: constructors take the output type
Job.self.Running("7");
// @ts-expect-error: no schema
createZodEnum({ Queued: null });
// @ts-expect-error: reserved
createZodEnum({ then: z.string() });

type Tree = EnumOf<{ Leaf: number; Node: Tree[] }>;
const subtree: ZodSchemaOf<Tree, unknown> = z.lazy(() => Tree.valueSchema);
const Tree = createZodEnum({ Leaf: z.number(), Node: z.array(subtree) });
expectTypeOf(Tree.parse(null)).toEqualTypeOf<Tree>();

const Level = createEnum(["debug", "log-only"]);
type Level = "debug" | "log-only";
expectTypeOf(toZodEnum(z, Level.values).parse(null)).toEqualTypeOf<Level>();
expectTypeOf(toZodEnum(z, Level.values).enum.debug).toEqualTypeOf<"debug">();
expectTypeOf(z.enum(Level.values).parse(null)).toEqualTypeOf<Level>();
expectTypeOf(z.nativeEnum(Level.constants).parse(null)).toEqualTypeOf<Level>();
// @ts-expect-error: no values
toZodEnum(z, []);
