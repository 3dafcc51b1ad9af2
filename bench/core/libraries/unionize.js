import { ofType, unionize } from "unionize";
import { warmEnums } from "../common.js";

export const warm = () =>
  warmEnums((tags) => {
    const Other = unionize(Object.fromEntries(tags.map((tag) => [tag, ofType()])), {
      value: "data",
    });
    return {
      make: (tag, data) => Other[tag](data),
      match: (value, arms) => Other.match(value, arms),
    };
  });

const Job = unionize(
  { Queued: {}, Running: ofType(), Done: ofType(), Failed: ofType() },
  { value: "data" },
);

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

export const matchInline = (job) =>
  Job.match(job, {
    Queued: () => 0,
    Running: ({ pid }) => pid,
    Done: ({ code }) => code + 1,
    Failed: ({ retries }) => retries + 2,
  });

export const matchHoisted = Job.match({
  Queued: () => 0,
  Running: ({ pid }) => pid,
  Done: ({ code }) => code + 1,
  Failed: ({ retries }) => retries + 2,
});
