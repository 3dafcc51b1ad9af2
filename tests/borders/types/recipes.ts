// The recipes keep the types of the values that they carry.
import type { Serializable, ValidateSerializable } from "@tanstack/router-core";
import { expectTypeOf } from "expect-type";
import { type Plain, revive } from "iron-enum/plain";
import { useLoaderData } from "react-router";
import { map, type Observable } from "rxjs";
import type { Reply } from "../../plain/recipes/user.js";
import { findAll } from "../recipes/comlink.js";
import type { jobs } from "../recipes/drizzle.js";
import type { Job } from "../recipes/job.js";
import { list } from "../recipes/kysely.js";
import { connect } from "../recipes/orpc.js";
import type { loader } from "../recipes/react-router.js";
import { live } from "../recipes/rxjs.js";
import { snapshotsOf } from "../recipes/snapshot.svelte.js";
import type { enumAdapter } from "../recipes/tanstack-start.js";

// What TanStack Start asks of the result of a loader or a server function.
type Adapted = (typeof enumAdapter)["~types"]["input"];
expectTypeOf<ValidateSerializable<Reply, Serializable | Adapted>>().toEqualTypeOf<Reply>();
expectTypeOf<Reply>().not.toExtend<ValidateSerializable<Reply, Serializable>>();

expectTypeOf(connect("").user("ada")).resolves.toEqualTypeOf<Reply>();
expectTypeOf(findAll).returns.resolves.toEqualTypeOf<Reply[]>();
export const useReply = (): Reply => revive(useLoaderData<typeof loader>());
export const saved = (reply: Reply): Reply => snapshotsOf(reply).saved.reply;

expectTypeOf<typeof jobs.$inferSelect>().toEqualTypeOf<{ id: number; state: Job }>();
expectTypeOf(list).returns.resolves.toEqualTypeOf<{ id: number; state: Job }[]>();

expectTypeOf(live).returns.toEqualTypeOf<Observable<Job>>();
// @ts-expect-error: the index is no factory
export const pointFree = (jobs: Observable<Plain<Job>>) => jobs.pipe(map(revive));
