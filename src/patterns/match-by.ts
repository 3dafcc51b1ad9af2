import { show } from "../enum/show.js";
import type { ExhaustiveResult } from "../enum/types/callbacks.js";
import type { ExactTags } from "../enum/types/tags.js";
import { type LooseArm, type LooseArms, textOf } from "./fit.js";
import { namesOf } from "./plan.js";
import type { OnUnknown } from "./types/arm.js";
import type { ArmsBy, KeysBy } from "./types/arms-by.js";

/**
 * Matches any union of objects by the property `key`, and passes the narrowed object to the first
 * arm that names it. An arm's key may hold `|` and `_`. A `.` or `,` is part of the name.
 * `null` and `undefined` go to the arms of those names, or to `_`. In place of `_`, `onUnknown`
 * gets a value that escapes its type; the arms must then be exhaustive.
 *
 * @throws If nothing takes the value.
 * @ironEnumMatcher matchBy
 * @example
 * ```ts
 * type Action = { type: "add" | "insert"; item: string } | { type: "clear" };
 * const itemOf = (action: Action) =>
 *   matchBy(action, "type", { "add | insert": (a) => a.item, clear: () => null });
 * itemOf({ type: "insert", item: "tea" }); // => "tea"
 * ```
 */
export function matchBy<
  T extends object | null | undefined,
  Key extends keyof NonNullable<T>,
  Given extends PropertyKey = never,
  R = unknown,
  Expected = ArmsBy<T, Key, Given, R>,
  H extends Expected = Expected,
  U = never,
  Wanted = U,
  Stage extends string = "call",
>(
  value: T,
  key: Key & ExactTags<[Key]>,
  arms: H & KeysBy<T, Key, Given>,
  onUnknown?: OnUnknown<[value: unknown], Given, U, Wanted, Stage>,
): ExhaustiveResult<H, R, U, Wanted, Stage>;
export function matchBy(
  value: unknown,
  key: PropertyKey,
  arms: LooseArms,
  onUnknown?: LooseArm,
): unknown {
  const isNullish = value === null || value === undefined;
  if (!isNullish && !isObject(value)) {
    if (onUnknown) return onUnknown(value);
    throw new Error(`matchBy expected an object, got ${show(value)}`);
  }

  const tag = isNullish ? value : value[key];
  const arm = armNamed(arms, textOf(tag)) ?? arms._ ?? onUnknown;
  if (arm) return arm(value);
  if (isNullish) throw new Error(`matchBy expected an object, got ${value}`);
  throw new Error(`No arm for the ${show(key)} ${show(tag)} in ${show(value)}`);
}

const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/** The first arm that has `tag` or `_` among its alternatives. A bare `_` does not count. */
function armNamed(arms: LooseArms, tag: string | undefined): LooseArm | undefined {
  for (const key of Object.keys(arms)) {
    const arm = arms[key];
    if (key === "_" || !arm) continue;
    for (const name of namesOf(key)) {
      if (name === tag || name === "_") return arm;
    }
  }
  return undefined;
}
