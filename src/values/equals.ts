import { type Fields, fieldKeys, hasField, isDense } from "../data/fields.js";
import { familyOf, kindOf, type LiveValue, labelOf } from "../data/kinds.js";
import { isObject } from "../enum/show.js";
import { READS_PER_MEMO } from "./contents.js";
import type { Pair } from "./graph.js";
import { Partners } from "./partners.js";
import { allEqual } from "./unordered.js";

/**
 * Tells whether two things have the same content: values by tag and payload,
 * and arrays, plain objects, `Map`s, `Set`s, `Date`s and typed arrays by what
 * they hold. Any other object equals only itself. It takes any depth, and cycles.
 *
 * @example
 * ```ts
 * equals(Some({ x: 1, y: 2 }), Some({ y: 2, x: 1 })); // => true
 * equals(new Set([None(), Some(1)]), new Set([Some(1), None()])); // => true
 * equals(Ok(1), Err(1)); // => false
 * ```
 */
export function equals(a: unknown, b: unknown): boolean {
  const comparison = new Comparison();
  return comparison.require(a, b) && comparison.finish();
}

/**
 * Walks two pieces of data side by side, without recursion. Each method gives `false` for a
 * difference that shows at once, and leaves for later the pairs of parts that must be equal too.
 */
class Comparison {
  /** The pairs of objects that are left to compare, laid end to end. */
  private readonly pending: object[] = [];
  /** Pairs of `Map`s or `Set`s with objects as keys, where no key says which is its partner. */
  private unordered: Pair[] | undefined;
  private partners: Partners | undefined;
  private reads = 0;

  require(a: unknown, b: unknown): boolean {
    this.reads++;
    if (a === b) return true;
    if (!isObject(a) || !isObject(b)) return Number.isNaN(a) && Number.isNaN(b);
    this.pending.push(a, b);
    return true;
  }

  finish(): boolean {
    const { pending } = this;
    while (pending.length > 0) {
      // They were pushed in twos.
      const b = pending.pop() as object;
      const a = pending.pop() as object;
      if (this.partners?.areJoined(a, b)) continue;
      if (!this.compare(a, b)) return false;
      if (this.reads > READS_PER_MEMO) {
        this.partners ??= new Partners();
        this.partners.join(a, b);
        this.reads = 0;
      }
    }
    return !this.unordered || allEqual(this.unordered);
  }

  private compare(a: object, b: object): boolean {
    const kind = kindOf(a);
    if (!kind || kind !== kindOf(b)) return false;
    // Each cast repeats what the kind says.
    switch (kind) {
      case "live":
        return this.compareValues(a as LiveValue, b as LiveValue);
      case "Object":
        return this.compareFields(a, b);
      case "Array":
        return this.compareArrays(a as unknown[], b as unknown[]);
      case "TypedArray":
        return (
          labelOf(a, kind) === labelOf(b, kind) &&
          this.compareItems(a as Uint8Array, b as Uint8Array)
        );
      case "Date":
        return (
          this.require((a as Date).getTime(), (b as Date).getTime()) && this.compareFields(a, b)
        );
      case "Map":
      case "Set":
        return (
          this.compareMembers(a as Collection, b as Collection, kind === "Map") &&
          this.compareFields(a, b)
        );
    }
  }

  private compareValues(a: LiveValue, b: LiveValue): boolean {
    return a.tag === b.tag && familyOf(a) === familyOf(b) && this.require(a.data, b.data);
  }

  private compareArrays(a: unknown[], b: unknown[]): boolean {
    if (a.length !== b.length) return false;
    return isDense(a) && isDense(b) ? this.compareItems(a, b) : this.compareFields(a, b);
  }

  private compareItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (!this.require(a[index], b[index])) return false;
    }
    return true;
  }

  private compareFields(a: object, b: object): boolean {
    const keys = fieldKeys(a);
    const otherKeys = fieldKeys(b);
    if (keys.length !== otherKeys.length) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey; // The index is in range.
      if (key !== otherKeys[index] && !hasField(b, key)) return false;
      if (!this.require((a as Fields)[key], (b as Fields)[key])) return false;
    }
    return true;
  }

  private compareMembers(a: Collection, b: Collection, isMap: boolean): boolean {
    if (a.size !== b.size) return false;
    let hasObjects = false;
    for (const [key, value] of a.entries()) {
      if (isObject(key)) hasObjects = true;
      else if (!b.has(key) || !this.require(value, isMap ? b.get(key) : key)) return false;
    }
    if (!hasObjects) return true;

    this.reads += a.size;
    const [ours, theirs] = unsharedEntries(a, b);
    if (ours.size !== theirs.size) return false;
    if (ours.size > 1) {
      this.unordered ??= [];
      this.unordered.push(isMap ? [ours, theirs] : [new Set(ours.keys()), new Set(theirs.keys())]);
      return true;
    }
    // An entry that is left alone has only one partner to choose from.
    const [[key, value] = []] = ours;
    const [[otherKey, otherValue] = []] = theirs;
    return this.require(key, otherKey) && (!isMap || this.require(value, otherValue));
  }
}

/** A `Map`, or a `Set`, whose entries have each member as both key and value, and which has no `get`. */
interface Collection {
  readonly size: number;
  entries(): Iterable<[unknown, unknown]>;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
}

type Entries = Map<object, unknown>;

/**
 * The entries of each that have an object as key, but for those that are identical in both.
 * It does not ask the collections' `has`: behind Vue's proxy, that finds what a loop never gives.
 */
function unsharedEntries(a: Collection, b: Collection): [Entries, Entries] {
  const ours: Entries = new Map();
  const theirs: Entries = new Map();
  for (const [key, value] of b.entries()) {
    if (isObject(key)) theirs.set(key, value);
  }
  for (const [key, value] of a.entries()) {
    if (!isObject(key)) continue;
    const isShared = theirs.get(key) === value && theirs.delete(key);
    if (!isShared) ours.set(key, value);
  }
  return [ours, theirs];
}
