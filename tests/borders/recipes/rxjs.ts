import { type Plain, revive } from "iron-enum/plain";
import { map, type Observable } from "rxjs";
import type { Job } from "./job.js";

export const live = (jobs: Observable<Plain<Job>>) => jobs.pipe(map((job) => revive(job)));
