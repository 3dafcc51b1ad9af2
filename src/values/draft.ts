import type { Fields } from "../data/fields.js";
import { type Kind, quote } from "../data/kinds.js";
import { contentsOf, isUnordered } from "./contents.js";
import { checkLength, symbolKeyError } from "./key-errors.js";

/** How many numbers of a typed array are written at a time. */
const SLICE_LENGTH = 10_000;

/** How many characters of short pieces are copied into one text at a time. */
const RUN_LENGTH = 1000;

/**
 * The key of one part while it is written: `label(;name key;name key,item,item)`. The chain of
 * holders takes the place of recursion.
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
  declare cost: number;
  /** Whether its key is kept, for the next time that the part appears. */
  declare isRemembered: boolean;
  declare private readonly items: readonly unknown[];
  /** What is written so far is `text`, and then `run`. */
  declare private text: string;
  declare private run: string;
  /** How long the whole key is so far, with what the holders have written and what they must. */
  declare private length: number;
  /** The keys of the items that wait to be sorted. */
  declare private members: string[] | undefined;

  constructor(part: Fields, kind: Kind, holder: Draft | undefined) {
    const { label, keys, items } = contentsOf(part, kind);
    this.part = part;
    this.kind = kind;
    this.holder = holder;
    this.names = sortedNames(keys, holder);
    this.position = 0;
    this.cost = keys.length + items.length;
    this.isRemembered = false;
    this.items = items;
    this.text = "";
    this.run = label;
    this.length = holder ? holder.length : 0;
    this.members = isUnordered(kind) ? [] : undefined;
    this.grow(label.length + "()".length + items.length * ",".length);
    if (kind === "TypedArray") this.writeNumbers(part as unknown as Uint8Array); // As the kind says.
    this.run += "(";
  }

  /** Whether the part is a `[key, value]` pair, which a `Map` makes anew each time that it is read. */
  isEntry(): boolean {
    return this.holder?.kind === "Map" && this.holder.nextName() === undefined;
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
    if (name !== undefined) this.write(`;${quote(name)}${key}`);
    else {
      this.grow(key.length); // Its comma is counted already.
      if (this.members) this.members.push(key);
      else this.append(`,${key}`);
    }
    this.position++;
  }

  finish(): string {
    if (this.members) {
      for (const key of this.members.sort(byLengthFirst)) this.append(`,${key}`);
    }
    // A short key is copied with its holder's run, which frees its pieces unless it is kept.
    if (!this.text && !this.isRemembered) return `${this.run})`;
    return this.text + [this.run, ")"].join("");
  }

  /** A slice at a time, since the text of all of them may be many times the limit. */
  private writeNumbers(numbers: Uint8Array): void {
    this.cost += numbers.length;
    this.write(" ");
    for (let start = 0; start < numbers.length; start += SLICE_LENGTH) {
      this.write((start > 0 ? "," : "") + numbers.subarray(start, start + SLICE_LENGTH).join());
    }
  }

  private write(text: string): void {
    this.grow(text.length);
    this.append(text);
  }

  /**
   * `+` copies nothing, which keeps deep data linear, but takes some 50 bytes for each piece.
   * So runs of short pieces are copied by `join`, or a key within the limit could fill the heap.
   */
  private append(piece: string): void {
    if (this.run.length + piece.length < RUN_LENGTH) {
      this.run += piece;
      return;
    }
    this.text += piece.length < RUN_LENGTH ? [this.run, piece].join("") : this.run + piece;
    this.run = "";
  }

  private grow(length: number): void {
    this.length += length;
    checkLength(this.length, this);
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
