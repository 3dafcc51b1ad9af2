/** V8 hashes a longer string by its length alone. */
const MAX_HASHED_LENGTH = 16_383;

/** One text, or several of one length that the character at `index` tells apart. */
type Tree =
  | { readonly text: string; readonly standIn: symbol }
  | { readonly index: number; readonly branches: Branches };

type Branches = Map<number, Tree>;

/**
 * Keys for a `Map`, in place of those that V8 hashes badly: long strings, and bigints, of which it
 * reads the lowest 64 bits. A `Map` compares each new key with all that have the same hash.
 */
export class StandIns {
  private readonly strings: Branches = new Map();
  private readonly bigints: Branches = new Map();

  /** The key itself, or a symbol that is the same just for the same key. */
  for(key: unknown): unknown {
    if (typeof key === "bigint") return standInOf(key.toString(16), this.bigints);
    const isLong = typeof key === "string" && key.length > MAX_HASHED_LENGTH;
    return isLong ? standInOf(key, this.strings) : key;
  }
}

/** It compares a text with one other at most, where a hash would read a shared one each time. */
function standInOf(text: string, byLength: Branches): symbol {
  let branches = byLength;
  let choice = text.length;
  let found = branches.get(choice);
  while (found && "index" in found) {
    branches = found.branches;
    choice = text.charCodeAt(found.index);
    found = branches.get(choice);
  }
  if (found?.text === text) return found.standIn;

  if (found) {
    let index = 0;
    while (text.charCodeAt(index) === found.text.charCodeAt(index)) index++;
    const fork: Branches = new Map([[found.text.charCodeAt(index), found]]);
    branches.set(choice, { index, branches: fork });
    branches = fork;
    choice = text.charCodeAt(index);
  }
  const standIn = Symbol();
  branches.set(choice, { text, standIn });
  return standIn;
}
