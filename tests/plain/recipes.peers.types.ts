// The recipes of docs/recipes.md compile, and keep the types of the values that they carry.
import { expectTypeOf } from "expect-type";
import type { Draft } from "immer";
import type { Option, Result } from "iron-enum";
import { type Plain, registerSuperjson, revive, toPlain } from "iron-enum/plain";
import { createSchemaEnum } from "iron-enum/schema";
import { SuperJSON } from "superjson";
import { ref } from "vue";
import { z } from "zod";
import "./recipes/devalue.js";
import "./recipes/query.js";
import { selectLogin } from "./recipes/redux.js";
import { connect } from "./recipes/trpc.js";
import type { Reply } from "./recipes/user.js";
import "./recipes/zustand.js";
import "./recipes/zustand-dates.js";

expectTypeOf(connect("").user.query("ada")).resolves.toEqualTypeOf<Reply>();
expectTypeOf(selectLogin).returns.toEqualTypeOf<Result<Option<{ name: string }>, string>>();

expectTypeOf(registerSuperjson(new SuperJSON())).toBeVoid();
// @ts-expect-error: that is not superjson
registerSuperjson(JSON);

// Types that other libraries have mapped.
declare const draft: Draft<{ reply: Plain<Reply> }>;
export const fromDraft: Reply = revive(draft).reply;
declare const reply: Reply;
export const fromRef: Plain<Reply> = toPlain(ref(reply).value);
export const fromPlainRef: Reply = revive(ref(toPlain(reply)).value);

const Size = createSchemaEnum({ Px: z.number() });
expectTypeOf(revive(toPlain(Size.self.Px(1)), Size.self)).toEqualTypeOf<
  typeof Size.self._.typeOf
>();
