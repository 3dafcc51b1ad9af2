// A result that is read from a Vue ref keeps its payloads apart.
import { expectTypeOf } from "expect-type";
import { AsyncResult, type Option, type Result } from "iron-enum";
import { computed, reactive, ref, shallowRef } from "vue";
import { option, result } from "./fixtures.js";

declare function both<T, E>(given: Result<T, E>): [T, E];
declare function inside<T>(given: Option<T>): [T];

const held = ref(result);
const state = reactive({ results: [result], option });
expectTypeOf(both(held.value)).toEqualTypeOf<[number, string]>();
expectTypeOf(both(shallowRef(result).value)).toEqualTypeOf<[number, string]>();
expectTypeOf(both(computed(() => held.value).value)).toEqualTypeOf<[number, string]>();
expectTypeOf(state.results.map(both)).toEqualTypeOf<[number, string][]>();
expectTypeOf(inside(state.option)).toEqualTypeOf<[number]>();
expectTypeOf(AsyncResult.from(held.value)).toEqualTypeOf<AsyncResult<number, string>>();
if (held.value.isErr()) expectTypeOf(both(held.value)).toEqualTypeOf<[never, string]>();
else expectTypeOf(held.value.value).toBeNumber();
