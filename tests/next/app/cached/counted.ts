import * as users from "../user";

export let lookups = 0;

export function findUser(name: string) {
  lookups++;
  return users.findUser(name);
}
