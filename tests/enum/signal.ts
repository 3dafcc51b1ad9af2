import { equals } from "iron-enum";
import { createMemo, createSignal } from "solid-js";
import { Job } from "./job.js";

export function trackJobs() {
  const [job, setJob] = createSignal<Job>(Job.Queued(), { equals });
  const [backlog, setBacklog] = createSignal<Job[]>([]);
  const next = createMemo(() => backlog()[0], { equals });
  return { job, setJob, setBacklog, next };
}
