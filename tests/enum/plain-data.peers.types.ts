import { expectTypeOf } from "expect-type";
import { produce } from "immer";
import type { Option, Result } from "iron-enum";
import { match, P } from "ts-pattern";
import type { Job } from "./job.js";

declare const result: Result<Job, string>;
declare const owner: Option<string>;

const nested = match(result)
  .with({ tag: "Ok", data: { tag: "Running", data: { pid: P.select() } } }, (pid) => pid)
  .with({ tag: "Ok", data: { tag: P.union("Queued", "Failed") } }, () => null);
expectTypeOf(nested.with({ tag: "Err" }, ({ data }) => data).exhaustive()).toEqualTypeOf<
  number | string | null
>();
// @ts-expect-error: Err is missing
nested.exhaustive();

const both = match([result, owner])
  .with([{ tag: "Ok" }, { tag: "Some" }], ([, { data }]) => data)
  .with([{ tag: "Err" }, P._], ([{ data }]) => data);
expectTypeOf(both.with([{ tag: "Ok" }, { tag: "None" }], () => "").exhaustive()).toBeString();
// @ts-expect-error: Ok with None is missing
both.exhaustive();

declare const state: { job: Job };
const next = produce(state, (draft) => {
  if (draft.job.tag === "Running") draft.job.data.pid = 8;
});
expectTypeOf(next).toEqualTypeOf<{ job: Job }>();
