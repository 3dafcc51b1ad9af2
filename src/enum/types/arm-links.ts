import type { Tagged } from "./arms.js";
import type { EnumJson, EnumValue } from "./value.js";

/** Asks nothing of an object, but ties each of its keys to that of `V` for the editor. */
export type ArmLinks<V> = { -readonly [K in keyof V]?: unknown };

/** The links to the variants of each enum in `E`, or of the enum whose plain form it is. */
export type LinksOf<E> = LiveLinks<E> & ([E] extends [EnumJson<infer V>] ? ArmLinks<V> : unknown);

// With `Tagged` the test passes even if a payload is a type parameter.
type LiveLinks<E> = E extends EnumValue<infer V, never> | Tagged ? ArmLinks<V> : never;
