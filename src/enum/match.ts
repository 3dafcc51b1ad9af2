import { show } from "./show.js";
import type { MatchResult, Refusable, Tagged } from "./types/arms.js";
import type { Subject, SubjectArgument, SubjectArms } from "./types/subject.js";
import { noHandler } from "./value.js";

type LooseArms = Record<string, ((data: unknown, self?: Tagged) => unknown) | undefined>;

/** The arm for a tag that no `parse` has vetted: it may be `_`, or name a part of `Object`. */
export const armFor = <Arm>(arms: Record<string, Arm>, tag: string): Arm | undefined => {
  if (tag === "_") return undefined;
  if (tag in Object.prototype && !Object.hasOwn(arms, tag)) return undefined;
  return arms[tag];
};

/**
 * Matches any `{ tag, data }` union: a plain form from a store or a worker, or
 * a union of several enums. It takes the same arms as a value's `match`.
 *
 * @throws If the value has no tag, or neither its arm nor `_` is there.
 * @example
 * ```ts
 * const plain = structuredClone(Some(7).toJSON());
 * match(plain, { Some: (n) => n + 1, None: () => 0 }); // => 8
 * ```
 */
export function match<
  E extends Tagged,
  Given extends PropertyKey = never,
  R = unknown,
  Tag = string,
  Expected = SubjectArms<E, Tag, Given, R>,
  H extends Refusable<Expected> = Expected & object,
  V = unknown,
  Written = unknown,
  Stage extends string = "call",
>(
  value: Subject<E, Tag, V, Stage>,
  arms: SubjectArgument<Stage, E, H, Given, V, Written>,
): MatchResult<H, R>;
export function match(value: Tagged, arms: LooseArms): unknown {
  const tag = value?.tag;
  if (typeof tag !== "string") throw new Error(`match expected { tag, data }, got ${show(value)}`);
  const arm = armFor(arms, tag);
  if (arm) return arm(value.data, value);
  return arms._ ? arms._(value) : noHandler(value);
}
