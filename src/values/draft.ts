import type { Fields } from "../plain/fields.js";
import { type Kind, quote } from "../plain/kinds.js";
import { contentsOf, isUnordered } from "./contents.js";
import { symbolKeyError } from "./key-errors.js";

/** A shared part is written each time, so a few objects can stand for a key of any length. */
const MAX_LENGTH = 50_000_000;

/**
 * The key of one part while it is written: `label(;name key;name key,item,item)`. The chain of
 * holders takes the place of recursion. Texts are joined by `+`, for which engines copy nothing.
 */
export class Draft {
  // `declare` keeps the compiler from defining each field once before it is assigned.
  declare readonly part: Fields;
  declare readonly kind: Kind;
  declare readonly holder: Draft | undefined;
  declare readonly names: readonly string[];
  /** Which of the fields, and then of the items, is next. */
  declare position: number;
  /** About how much work it was to begin, counted in parts. */
  declare readonly cost: number;
  declare private readonly items: readonly unknown[];
  declare private text: string;
  /** The keys of the items that wait to be sorted. */
  declare private members: string[] | undefined;

  constructor(part: Fields, kind: Kind, holder: Draft | undefined) {
    const { label, keys, items } = contentsOf(part, kind);
    this.part = part;
    this.kind = kind;
    this.holder = holder;
    this.names = sortedNames(keys, holder);
    this.position = 0;
    this.cost = kind === "TypedArray" ? label.length : keys.length + items.length;
    this.items = items;
    this.text = `${label}(`;
    this.members = isUnordered(kind) ? [] : undefined;
  }

  isComplete(): boolean {
    return this.position === this.names.length + this.items.length;
  }

  /** The part whose key `add` waits for. */
  next(): unknown {
    const name = this.nextName();
    return name === undefined ? this.items[this.position - this.names.length] : this.part[name];
  }

  /** Its name, if it is a field. */
  private nextName(): string | undefined {
    return this.position < this.names.length ? this.names[this.position] : undefined;
  }

  add(key: string): void {
    const name = this.nextName();
    this.position++;
    if (name !== undefined) this.write(`;${quote(name)}`, key);
    else if (this.members) this.members.push(key);
    else this.write(",", key);
  }

  finish(): string {
    if (this.members) {
      checkLength(this.members.reduce((length, key) => length + key.length, 0));
      for (const key of this.members.sort(byLengthFirst)) this.write(",", key);
    }
    return `${this.text})`;
  }

  private write(lead: string, key: string): void {
    this.text += lead + key;
    checkLength(this.text.length);
  }
}

function sortedNames(keys: readonly PropertyKey[], holder: Draft | undefined): readonly string[] {
  for (const key of keys) {
    if (typeof key === "symbol") throw symbolKeyError(key, holder);
  }
  // The others are strings, in a list that was made for this draft.
  const names = keys as string[];
  return names.length > FEW_NAMES ? names.sort() : insertionSort(names);
}

/** For so few, an insertion sort is several times faster than the engine's. */
const FEW_NAMES = 16;

function insertionSort(names: string[]): string[] {
  // Each index is in range.
  for (let end = 1; end < names.length; end++) {
    const name = names[end] as string;
    let place = end;
    while (place > 0 && (names[place - 1] as string) > name) {
      names[place] = names[place - 1] as string;
      place--;
    }
    names[place] = name;
  }
  return names;
}

/** To compare two texts copies them, which at each level of deep data would take quadratic time. */
function byLengthFirst(a: string, b: string): number {
  if (a.length !== b.length) return a.length - b.length;
  return a < b ? -1 : Number(a > b);
}

function checkLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `toKey stops at ${MAX_LENGTH} characters; a shared part counts each time that it appears`,
  );
}
