import { show } from "../enum/show.js";
import { checkName } from "../enum/tools.js";
import { type Carrier, isCarrier } from "./payload.js";
import type { SerdeOptions } from "./types.js";

const fail = (fault: string): never => {
  throw new Error(`serde: ${fault}`);
};

const check = (holds: boolean, fault: string): void => {
  if (!holds) fail(fault);
};

/** Throws on a definition that serde could not represent, or that does not fit its enum. */
export const checkDefinition = (
  keys: readonly string[] | undefined,
  carriers: Record<string, Carrier>,
  { tag, content, untagged, other, rename, alias }: SerdeOptions,
): void => {
  const described = Object.getOwnPropertyDescriptors(carriers);
  const known = new Set(keys ?? Object.keys(carriers));
  for (const [name, { get, value }] of Object.entries(described)) {
    checkName(name);
    // A getter may name a codec that does not exist yet, such as this one.
    if (get === undefined && !isCarrier(value)) {
      fail(`'${name}' must be "unit", "value", a Standard Schema or a codec, got ${show(value)}`);
    }
  }
  for (const name of known) check(name in described, `the variant '${name}' is not described`);
  for (const name of Object.keys({ ...described, ...rename, ...alias })) {
    check(known.has(name), `'${name}' is not a variant`);
  }

  check(!untagged || tag === undefined, "untagged cannot go with tag");
  if (content !== undefined) {
    check(tag !== undefined, "content needs tag");
    check(tag !== content, "tag and content must differ");
  }
  if (other !== undefined) {
    check(!untagged, "untagged cannot go with other");
    check(
      described[other]?.value === "unit",
      `other must be a unit variant, and '${other}' is not`,
    );
  }
};
