// React and Solid need no adapter, and no annotation.
import { expectTypeOf } from "expect-type";
import { type ReactNode, useReducer, useState } from "react";
import { createSignal } from "solid-js";
import { Job } from "./job.js";
import { trackJobs } from "./signal.js";

export function useJob(): ReactNode {
  const [job, setJob] = useState(Job.Queued());
  setJob(Job.Running({ pid: 7 }));
  const [last, dispatch] = useReducer((_, pid: number) => Job.Running({ pid }), Job.Queued());
  dispatch(7);
  expectTypeOf([job, last]).toEqualTypeOf<Job[]>();
  // @ts-expect-error: the plain form is no value
  setJob(job.toJSON());
  return job.match({
    Queued: () => null,
    Running: ({ pid }) => pid,
    Failed: (error) => error.message,
  });
}

const [job, setJob] = createSignal(Job.Queued());
setJob(Job.Failed(new Error()));
expectTypeOf(job()).toEqualTypeOf<Job>();

// With `equals` as the equality function, a signal needs its type, and a memo does not.
expectTypeOf(trackJobs().job()).toEqualTypeOf<Job>();
expectTypeOf(trackJobs().next()).toExtend<Job | undefined>();
