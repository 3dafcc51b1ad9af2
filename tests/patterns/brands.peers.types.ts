import { expectTypeOf } from "expect-type";
import { matchBy, matchPattern } from "iron-enum/patterns";
import type { Tagged } from "type-fest";
import { z } from "zod";

const Currency = z.enum(["eur", "usd"]).brand<"Currency">();
const currency = Currency.parse("eur");
expectTypeOf(matchPattern(currency, { eur: () => 1, usd: () => null })).toEqualTypeOf<
  number | null
>();
// @ts-expect-error: "usd" is missing
matchBy({ currency }, "currency", { eur: () => 1 });

declare const status: Tagged<200 | 404, "Status">;
expectTypeOf(matchPattern(status, { 200: (x) => x, 404: () => null })).toEqualTypeOf<Tagged<
  200,
  "Status"
> | null>();
// @ts-expect-error: "404" is missing
matchPattern(status, { 200: () => 1 });
