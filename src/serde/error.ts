import { show } from "../enum/show.js";
import type { Input } from "../enum/tools.js";
import { err, type ResultValue } from "../result/result-value.js";
import { describeIssue } from "../schema/issues.js";

/** What `decode` fails with. Its message is the path and the reason, of bounded length. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** The keys that lead from the top of the input to the fault. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly reason: string;

  constructor(reason: string, path: readonly PropertyKey[], options?: { cause: unknown }) {
    super(describeIssue({ message: reason, path }), options);
    this.path = path;
    this.reason = reason;
  }
}

/** Describes JSON by its top level only, since a backtracking decode describes each part anew. */
export const sketch = (json: unknown): string => {
  if (Array.isArray(json)) return "an array";
  return typeof json === "object" && json !== null
    ? `an object with the keys ${show(Object.keys(json))}`
    : show(json);
};

export const refuse = (reason: string, ...path: PropertyKey[]): ResultValue =>
  err(new DecodeError(reason, path));

/** Restates a payload's error, which a user's codec may give in any form, as seen from above. */
export const errorUnder = (under: PropertyKey[], error: unknown): DecodeError => {
  const fields = error as Input; // Any property can be read from anything with `?.`.
  const reason = [fields?.reason, fields?.message, error].find((text) => typeof text === "string");
  const path = Array.isArray(fields?.path) ? fields.path : [];
  // The chain of causes skips the enums in between, which add only their paths.
  const cause = fields?.name === "DecodeError" ? fields.cause : error;
  return new DecodeError(reason ?? show(error), [...under, ...path], { cause });
};
