// The recipes of docs/recipes.md compile, and keep the types of the values that they carry.
import { expectTypeOf } from "expect-type";
import type { Option, Result } from "iron-enum";
import { registerSuperjson } from "iron-enum/plain";
import { SuperJSON } from "superjson";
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
