import { show } from "../../enum/show.js";

/** Throws for a wrong definition, or for a value that cannot be written. */
export function fail(fault: string): never {
  throw new Error(`serde: ${fault}`);
}

export function cannotEncode(value: unknown, what: string): never {
  fail(`cannot encode ${show(value)}: expected ${what}`);
}
