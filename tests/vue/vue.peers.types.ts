// TypedSlots.vue checks the components in templates.
import { expectTypeOf } from "expect-type";
import { Option } from "iron-enum";
import {
  createEnumMatch,
  createEnumMatchExhaustive,
  type EnumMatchComponent,
  type FallbackSlots,
  type GenericMatchComponent,
  type GenericMatchExhaustiveComponent,
  type PayloadSlots,
} from "iron-enum/vue";
import { Job } from "../enum/job.js";
import { KeyedRemote, Remote } from "../enum/remote.js";

type JobMatch = EnumMatchComponent<Job, FallbackSlots<Job, PayloadSlots<Job>>>;
type JobAll = EnumMatchComponent<Job, PayloadSlots<Job>>;

expectTypeOf(createEnumMatch(Job)).toEqualTypeOf<JobMatch>();
expectTypeOf(createEnumMatch<Job>(Job)).toEqualTypeOf<JobMatch>();
expectTypeOf<ReturnType<typeof createEnumMatch<Job>>>().toEqualTypeOf<JobMatch>();
expectTypeOf(createEnumMatchExhaustive(Job)).toEqualTypeOf<JobAll>();
expectTypeOf([Job].map(createEnumMatchExhaustive)).toEqualTypeOf<JobAll[]>();
expectTypeOf(createEnumMatchExhaustive(Option<number>())).toEqualTypeOf<
  EnumMatchComponent<Option<number>, PayloadSlots<Option<number>>>
>();
// @ts-expect-error: a value is no factory
createEnumMatch(Job.Queued());

export const forAnyEnum = <E extends { tag: string; data: unknown }>(factory: {
  _: { typeOf: E };
}): EnumMatchComponent<E, PayloadSlots<E>> => createEnumMatchExhaustive(factory);

type AnyRemote = Remote<unknown, unknown>;
expectTypeOf(createEnumMatch(Remote)).toEqualTypeOf<GenericMatchComponent<AnyRemote>>();
expectTypeOf(createEnumMatchExhaustive(KeyedRemote)).toEqualTypeOf<
  GenericMatchExhaustiveComponent<AnyRemote>
>();

const RemoteMatch = createEnumMatchExhaustive(Remote);
expectTypeOf(new RemoteMatch({ of: Remote.Got(5) }).$slots.Got)
  .parameter(0)
  .toEqualTypeOf<number>();
// @ts-expect-error: another enum
new RemoteMatch({ of: Job.Queued() });
