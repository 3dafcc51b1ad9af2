import { IronEnum, type Option } from "iron-enum";

export const Job = IronEnum<{ Queued: undefined; Running: { pid: Option<number> } }>();
export type Job = typeof Job._.typeOf;
