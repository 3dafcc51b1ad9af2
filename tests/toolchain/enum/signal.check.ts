// Solid is reactive only under the `browser` condition, and so needs a process of its own.
import { expect, test } from "bun:test";
import { mustRun } from "../../support/sandbox.js";

const program = `import { createEffect, createRoot, flush } from "solid-js";
  import { Job } from "./job.js";
  import { trackJobs } from "./signal.js";
  const { setJob, setBacklog } = createRoot(() => {
    const state = trackJobs();
    createEffect(state.job, (job) => console.log("job " + job));
    createEffect(state.next, (job) => console.log("next " + job));
    return state;
  });
  const write = (set, value) => (set(value), flush());
  flush();
  write(setJob, Job.Queued());
  for (const pid of [7, 7, 8]) write(setJob, Job.Running({ pid }));
  for (const pid of [7, 8]) write(setBacklog, [Job.Queued(), Job.Running({ pid })]);
  write(setBacklog, [Job.Running({ pid: 9 })]);`;

test("with equals, a signal and a memo of Solid wake their readers only for other content", () => {
  const command = [process.execPath, "--conditions=browser", "--eval", program];
  expect(
    mustRun(command, `${import.meta.dir}/../../enum`)
      .trim()
      .split("\n"),
  ).toEqual([
    "job Queued",
    "next undefined",
    'job Running({"pid":7})',
    'job Running({"pid":8})',
    "next Queued",
    'next Running({"pid":9})',
  ]);
});
