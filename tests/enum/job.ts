import { IronEnum } from "iron-enum";

export type JobVariants = { Queued: undefined; Running: { pid: number }; Failed: Error };

export const Job = IronEnum<JobVariants>();
export type Job = typeof Job._.typeOf;

export const KeyedJob = IronEnum<JobVariants>({ keys: ["Queued", "Running", "Failed"] });

export const bothFactories = [
  ["Proxy", Job],
  ["keys", KeyedJob],
] as const;

export const reservedNames = [
  "_",
  "then",
  "toJSON",
  ...Object.getOwnPropertyNames(Object.prototype),
];
