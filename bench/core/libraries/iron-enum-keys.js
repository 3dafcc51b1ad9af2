import { IronEnum } from "../../../dist/index.js";

export { matchInline, warm } from "./iron-enum.js";

const Job = IronEnum({ keys: ["Queued", "Running", "Done", "Failed"] });

export function make(n) {
  switch (n % 4) {
    case 0:
      return Job.Queued();
    case 1:
      return Job.Running({ pid: n });
    case 2:
      return Job.Done({ code: n });
    default:
      return Job.Failed({ retries: n });
  }
}

export const heap = (data) => Job.Running(data);
