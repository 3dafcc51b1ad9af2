import { expectTypeOf } from "expect-type";
import { IronEnum } from "iron-enum";
import { createEnum, toConstKey, toNameKey, type ZenumsError } from "iron-enum/strings";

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
