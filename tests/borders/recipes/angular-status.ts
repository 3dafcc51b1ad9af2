import { Component, input } from "@angular/core";
import type { Job } from "./job.js";

@Component({
  selector: "job-status",
  template: `
    @let job = state();
    @switch (job.tag) {
      @case ("Queued") { <p>queued</p> }
      @case ("Running") { <p>pid {{ job.data.pid.unwrapOr("unknown") }}</p> }
      @default never(job);
    }
  `,
})
export class JobStatus {
  readonly state = input.required<Job>();
}
