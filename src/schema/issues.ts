import { clip, show } from "../enum/show.js";
import type { StandardResult } from "./standard.js";

/** One thing that is wrong with an input, and where. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: readonly PropertyKey[];
}

type StandardIssues = NonNullable<StandardResult<unknown>["issues"]>;

const keyOf = (step: PropertyKey | { readonly key: PropertyKey }): PropertyKey => {
  const key = typeof step === "object" ? step.key : step;
  // Against the spec, Valibot gives `null` for an item of a Set, and any key of a Map as it is.
  return typeof key === "object" ? show(key) : key;
};

/** A validator's issues, with plain keys as paths, below the key `under`. */
export const issuesUnder = (under: PropertyKey[], issues: StandardIssues): SchemaIssue[] =>
  // ArkType's issues and paths are subclasses of Array, which `map` would construct again.
  Array.from(issues, ({ message, path = [] }) => ({
    message,
    path: [...under, ...Array.from(path, keyOf)],
  }));

const MAX_CAUSE_LENGTH = 300;
/** The dots between this many steps alone are more than `clip` keeps. */
const MAX_STEPS = 102;
const MAX_ISSUES = 2;

/** `data.items.3`, of bounded length. */
export const showPath = (path: readonly PropertyKey[]): string =>
  clip(
    path
      .slice(0, MAX_STEPS)
      .map((step) => clip(String(step)))
      .join("."),
  );

/** `data.items.3: cause`, of bounded length. */
export const describeIssue = ({ message, path }: SchemaIssue): string => {
  const isLong = message.length > MAX_CAUSE_LENGTH;
  const cause = isLong ? `${message.slice(0, MAX_CAUSE_LENGTH)}...` : message;
  return path.length === 0 ? cause : `${showPath(path)}: ${cause}`;
};

/** The first few issues, one a line. */
export const describeIssues = (issues: readonly SchemaIssue[]): string => {
  const lines = issues.slice(0, MAX_ISSUES).map(describeIssue);
  if (issues.length > MAX_ISSUES) lines.push(`and ${issues.length - MAX_ISSUES} more`);
  return lines.join("\n");
};

/** What a schema enum fails with. The message is short; `issues` has everything. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  readonly issues: readonly SchemaIssue[];

  constructor(issues: readonly SchemaIssue[]) {
    super(describeIssues(issues));
    this.issues = issues;
  }
}
