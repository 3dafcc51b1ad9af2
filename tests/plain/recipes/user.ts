import { Err, IronEnum, None, Ok, type Option, type Result, Some } from "iron-enum";

export const Fault = IronEnum<{ Banned: { until: Date }; Offline: undefined }>();
export type Fault = typeof Fault._.typeOf;
export type User = { name: string; since: Date };
export type Reply = Result<Option<User>, Fault>;

export async function findUser(name: string): Promise<Reply> {
  if (name === "eve") return Err(Fault.Banned({ until: new Date("2030-06-01") }));
  return Ok(name === "ada" ? Some({ name, since: new Date("2020-06-01") }) : None());
}
