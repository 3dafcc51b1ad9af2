import { expectTypeOf } from "expect-type";
import { IronEnum } from "iron-enum";
import {
  createEnum,
  type DefinitionReport,
  type EnumConstKey,
  type EnumValue,
  toConstKey,
  toNameKey,
  type ZenumsError,
} from "iron-enum/strings";

const Level = createEnum(["debug", "log-only"]);
type Level = (typeof Level.values)[number];

expectTypeOf(Level.values).toEqualTypeOf<readonly ["debug", "log-only"]>();
expectTypeOf(Level.constants).toEqualTypeOf<{
  readonly DEBUG: "debug";
  readonly LOG_ONLY: "log-only";
}>();
expectTypeOf(Level.names).toEqualTypeOf<{
  readonly Debug: "debug";
  readonly LogOnly: "log-only";
}>();
expectTypeOf(Level.is).guards.toEqualTypeOf<Level>();
expectTypeOf(Level.parse(null)).toEqualTypeOf<Level>();
expectTypeOf(Level.withValues((values) => values.length)).toEqualTypeOf<2>();
expectTypeOf(
  IronEnum<Record<Level, number>>({ keys: Level.values }).debug(1).tag,
).toEqualTypeOf<Level>();
// @ts-expect-error: a misspelt key
Level.names.Logonly;
// @ts-expect-error: frozen
Level.constants.DEBUG = "debug";
// @ts-expect-error: not a string
createEnum(["debug", 1]);

declare const text: string;
declare const level: Level;
expectTypeOf([toConstKey(text), toNameKey(text)]).toEqualTypeOf<string[]>();
expectTypeOf(toConstKey(level)).toEqualTypeOf<"DEBUG" | "LOG_ONLY">();
expectTypeOf(toNameKey(level)).toEqualTypeOf<"Debug" | "LogOnly">();
expectTypeOf(createEnum([text] as string[]).parse(null)).toBeString();
expectTypeOf<ZenumsError["code"]>().toEqualTypeOf<
  "invalidValue" | "notArray" | "emptyArray" | "definitionRejected"
>();

expectTypeOf<EnumValue<typeof Level>>().toEqualTypeOf<Level>();
expectTypeOf<EnumValue<typeof Level.values>>().toEqualTypeOf<Level>();
expectTypeOf<EnumValue<["a1", "b2"]>>().toEqualTypeOf<"a1" | "b2">();
expectTypeOf<EnumConstKey<"log-only" | "debug">>().toEqualTypeOf<"LOG_ONLY" | "DEBUG">();
// @ts-expect-error: neither an enum nor a tuple
export type NoSource = EnumValue<"debug">;

declare const context: ZenumsError["context"];
if (context.code === "invalidValue")
  expectTypeOf(context.expected).toEqualTypeOf<readonly string[]>();
if (context.code === "notArray") expectTypeOf(context.receivedType).toBeString();
if (context.code === "definitionRejected")
  expectTypeOf(context.report).toEqualTypeOf<DefinitionReport>();
// @ts-expect-error: not every code has a value
context.value;
