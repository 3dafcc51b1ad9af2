// Types that no signature uses. They stay for the declarations that name them.

import type { NotAsync } from "./chain.js";
import type { Items } from "./collect.js";
import type { Eventually, Marked, WantedAs } from "./inference.js";

/** @deprecated Use `Offered`. */
export interface Wanted<T, E> extends Marked<T, E> {
  readonly "~wanted": never;
}

/** @deprecated Use `Offered`. */
export type WantedItems<Item> = WantedAs<Items<Item>>;

/** @deprecated Use `Next`. */
export interface SyncStep<T, E> extends Marked<T, E>, NotAsync {}

/** @deprecated Use `AsyncNext`. */
export type AsyncStep<T, E> = Eventually<Wanted<T, E>>;

/** @deprecated Use `PayloadArgs`. */
export type OkArgs<T> = [value: T, ...ignored: unknown[]] | ([] & { length: 0; pop(): T });
