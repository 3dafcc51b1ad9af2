import { show } from "../../enum/show.js";
import type { Input } from "../../enum/tools.js";
import { describeIssue } from "../../schema/issues.js";
import type { End, Fault } from "./faults.js";
import { furthestIn } from "./furthest-fault.js";

/** A message has room for no more steps of a path. */
const MAX_STEPS = 100;

/** What `decode` fails with. Its message is the path and the reason, of bounded length. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** The keys and indexes that lead from the top of the input to the fault. */
  readonly path: readonly PropertyKey[];
  /** What is wrong there. */
  readonly reason: string;
  /**
   * Why each variant failed, in the first untagged enum on the path. The tagged variants of such an
   * enum count as one, without a tag. The errors are made when this is first read.
   */
  declare readonly attempts?: readonly {
    readonly tag: string | undefined;
    readonly error: DecodeError;
  }[];

  constructor(reason: string, path: readonly PropertyKey[], options?: { cause: unknown }) {
    super(describeIssue({ message: reason, path: path.slice(0, MAX_STEPS) }), options);
    this.path = path;
    this.reason = reason;
  }
}

type Attempts = NonNullable<DecodeError["attempts"]>;

/** A user's codec may fail with anything, and any property can be read from that with `?.`. */
const fromForeign = (error: Input, path: readonly PropertyKey[]): DecodeError => {
  const reason = [error?.reason, error?.message, error].find((text) => typeof text === "string");
  const isOurs = error?.name === "DecodeError";
  // A user's codec that hands on a `DecodeError` adds only its path, so the cause stays that error's.
  const made = new DecodeError(
    reason ?? show(error),
    Array.isArray(error?.path) ? [...path, ...error.path] : path,
    { cause: isOurs ? error.cause : error },
  );
  if (!isOurs || !("attempts" in error)) return made;
  // As its name says, it is a `DecodeError`. So is each of its attempts.
  return withAttempts(made, () =>
    (error.attempts as Attempts).map(({ tag, error }) => ({
      tag,
      error: fromForeign(error as never, path),
    })),
  );
};

/** Not enumerable, since printing or copying an error must not word all that was tried. */
const withAttempts = (error: DecodeError, make: () => Attempts): DecodeError => {
  let attempts: Attempts | undefined;
  const get = (): Attempts => {
    attempts ??= make();
    return attempts;
  };
  return Object.defineProperty(error, "attempts", { get, configurable: true });
};

const word = (end: End, path: readonly PropertyKey[]): DecodeError => {
  const why = end();
  if (typeof why === "string") return new DecodeError(why, path);
  const { reason, cause } = why;
  return reason ? new DecodeError(reason, path, { cause }) : fromForeign(cause as Input, path);
};

/** Words the `fault` of the part at the path `start`. */
export const toError = (fault: Fault, start: readonly PropertyKey[] = []): DecodeError => {
  const path = [...start];
  let makeAttempts: (() => Attempts) | undefined;
  for (let next = fault; ;) {
    if (typeof next !== "function") {
      path.push(next.key);
      next = next.inner;
      continue;
    }
    const { attempts } = next;
    if (attempts && !makeAttempts) {
      const here = [...path];
      makeAttempts = () => attempts.map(({ tag, fault }) => ({ tag, error: toError(fault, here) }));
    }
    const furthest = furthestIn(next);
    if (!furthest) {
      const error = word(next, path);
      return makeAttempts ? withAttempts(error, makeAttempts) : error;
    }
    next = furthest;
  }
};
