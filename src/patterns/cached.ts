/** Keys can be computed, so a cache starts afresh when it holds this many. */
const MAX_KEYS = 10_000;

/** Remembers what `parse` returns for each key. */
export function cached<T extends object>(parse: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered;
    if (known.size === MAX_KEYS) known.clear();
    const parsed = parse(key);
    known.set(key, parsed);
    return parsed;
  };
}
