// Vue leaves the type of a value as it is, unless it has a ref to unwrap.
import { expectTypeOf } from "expect-type";
import { type EnumOf, Err, type Option, type Result } from "iron-enum";
import { type ComputedRef, type Ref, reactive, ref, type ShallowRef, type UnwrapRef } from "vue";
import type { Job } from "./job.js";

declare const some: <T>() => T;

type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree = EnumOf<{ Leaf: number; Node: Tree[] }>;
interface Growing<T> {
  next?: Growing<T[]>;
}
declare class Account {
  private readonly secret: string;
}

expectTypeOf(ref(some<Job>()).value).toEqualTypeOf<Job>();
expectTypeOf(reactive({ jobs: some<Job[]>() }).jobs).toEqualTypeOf<Job[]>();
expectTypeOf(ref(some<Result<number, Job>>()).value).toEqualTypeOf<Result<number, Job>>();
export const json: Option<Json> = ref(some<Option<Json>>()).value;
export const tree: Tree = ref(some<Tree>()).value;
export const growing: Option<Growing<1>> = ref(some<Option<Growing<1>>>()).value;
export const account: Account = ref(some<Option<Account>>()).value.unwrap();
expectTypeOf(ref(some<Option<{ value: 1 }>>()).value.unwrap()).toEqualTypeOf<{ value: 1 }>();

// A ref in a payload is unwrapped at run time, and so in the type.
expectTypeOf(ref(some<Option<Ref<number>>>()).value.unwrap()).toBeNumber();
expectTypeOf(ref(some<Option<Option<Ref<number>>>>()).value.unwrap().unwrap()).toBeNumber();
const deep = ref(
  some<
    EnumOf<{
      List: { other: unknown; rows: { n: ComputedRef<number> }[] };
      Table: Map<string, { n?: ShallowRef<number> }>;
    }>
  >(),
).value;
if (deep.tag === "List") deep.data.rows.map(({ n }) => expectTypeOf(n).toBeNumber());
else expectTypeOf(deep.data.get("")?.n).toEqualTypeOf<number | undefined>();

// A type parameter may be a ref.
export function track<T>(start: Result<T, string>, boxed: Option<{ items: T[] }>) {
  const state = reactive({ result: start, boxed });
  const value: UnwrapRef<T> = state.result.unwrap();
  state.result = Err("gone");
  return { value, count: state.boxed.match({ Some: ({ items }) => items.length, None: () => 0 }) };
}
expectTypeOf(track(some<Result<Ref<number>, string>>(), some()).value).toBeNumber();

// The limit: the search for a ref goes seven levels down.
type Seven<T> = { a: T }[][][][][][];
expectTypeOf(ref(some<Option<Seven<Ref<1>>>>()).value.unwrap()).toEqualTypeOf<Seven<1>>();
type Eight = Seven<Ref<1>>[];
expectTypeOf(ref(some<Option<Eight>>()).value.unwrap()).toEqualTypeOf<Eight>();
