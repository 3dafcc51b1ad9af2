import type { Fields } from "../plain/fields.js";
import { type Kind, quote } from "../plain/kinds.js";
import { contentsOf, isUnordered } from "./contents.js";
import { symbolKeyError } from "./key-errors.js";

/** A shared part is written each time, so a few objects can stand for a key of any length. */
const MAX_LENGTH = 50_000_000;

/**
 * The key of one part while it is written: `label(name:key,name:key,item,item,)`. The chain of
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
    for (const key of keys) {
      if (typeof key === "symbol") throw symbolKeyError(key, holder);
    }
    this.part = part;
    this.kind = kind;
    this.holder = holder;
    this.names = (keys.length > 1 ? keys.sort() : keys) as string[];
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
    const { names, position } = this;
    return position < names.length
      ? this.part[names[position] as string]
      : this.items[position - names.length];
  }

  add(key: string): void {
    const { names, members } = this;
    const position = this.position++;
    if (position < names.length) this.write(`${quote(names[position] as string)}:${key}`);
    else if (members) members.push(key);
    else this.write(key);
  }

  finish(): string {
    if (this.members) {
      checkLength(this.members.reduce((length, key) => length + key.length, 0));
      for (const key of this.members.sort(byLengthFirst)) this.write(key);
    }
    return `${this.text})`;
  }

  private write(piece: string): void {
    checkLength(this.text.length + piece.length + ",)".length);
    this.text += `${piece},`;
  }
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
