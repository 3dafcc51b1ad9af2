// Random data with cycles and shared parts, and a slow, plain judge of which parts are equal.
// Both work on a plan, in which a number of 0 or more is a part's index, and `~n` the leaf `n`.
import * as fc from "fast-check";
import { Err, None, Ok, Some } from "iron-enum";
import { Fault, Own } from "../plain/data.js";

const mark = Symbol("mark");
const leaves = [0, Number.NaN, "0", undefined, new URL("a:1"), new URL("a:1")];
const KEYED_LEAVES = 4;

const value = (make) => ({ places: ["data"], make: () => make(undefined) });
const fields = (make, ...places) => ({ places, make });

/** No two of these can be equal. `members` says how many parts make up one member. */
const shapes = [
  ...[Ok, Err, Some, Own.Ok, Fault.Late].map(value),
  fields(None),
  fields(() => ({}), "a", "__proto__"),
  fields(() => Object.create(null), "a"),
  fields(() => [], 0),
  fields(() => [], 0, 1),
  fields(() => Array(2), 0),
  fields(() => Array(2), 0, "total"),
  fields(() => new Date(0)),
  fields(() => new Date(0), "zone"),
  fields(() => Uint8Array.of(0)),
  { ...fields(() => new Set()), members: 1 },
  { ...fields(() => new Set(), "total"), members: 1 },
  { ...fields(() => new Map()), members: 2 },
];
const withSymbols = [...shapes, fields(() => ({}), "a", mark), fields(() => [], 0, mark)];
const collections = shapes.filter(({ members }) => members);

const chunks = (list, size) =>
  Array.from({ length: Math.floor(list.length / size) }, (_, n) =>
    list.slice(n * size, (n + 1) * size),
  );

/**
 * A plan of few shapes and leaves, so that equal parts are common.
 * `toKey` takes all of a `keyed` one, but for its cycles.
 */
export function plans({ keyed = false, cyclic = !keyed, size = 12 } = {}) {
  const palette = fc.tuple(
    fc.constantFrom(...collections),
    ...Array(2).fill(fc.constantFrom(...(keyed ? shapes : withSymbols))),
  );
  const numbers = (length) => fc.array(fc.nat(999), { minLength: length, maxLength: length });
  const rows = fc.array(numbers(7), { minLength: size, maxLength: size });
  return fc.tuple(palette, rows, fc.nat(5), fc.nat(3)).map(([palette, rows, leaf, leafiness]) =>
    rows.map(([choice, count, ...picks], index) => {
      const shape = palette[choice % 3];
      const reach = cyclic ? size : index;
      const links = picks.map((pick) =>
        reach && pick % 4 >= leafiness
          ? (pick >> 2) % reach
          : ~((leaf + ((pick >> 2) % 2)) % (keyed ? KEYED_LEAVES : leaves.length)),
      );
      const members = shape.members ? chunks(links.slice(1), shape.members) : [];
      return {
        shape,
        fields: links.slice(0, shape.places.length),
        members: [...new Map(members.slice(0, count % 4).map((row) => [row[0], row])).values()],
      };
    }),
  );
}

/**
 * The parts of a plan. `isReversed` turns the order of keys and of members around.
 * Where `kept` has a part of an earlier build, that one is taken as it is.
 */
export function build(plan, isReversed = false, kept = []) {
  const parts = plan.map(({ shape }, index) => kept[index] ?? shape.make());
  const at = (link) => (link < 0 ? leaves[~link] : parts[link]);
  const ordered = (list) => (isReversed ? [...list].reverse() : list);
  for (const [index, { shape, fields, members }] of plan.entries()) {
    if (kept[index]) continue;
    for (const [n, key] of ordered([...shape.places.entries()])) {
      const field = { value: at(fields[n]), enumerable: true, writable: true, configurable: true };
      Object.defineProperty(parts[index], key, field);
    }
    for (const member of ordered(members)) {
      parts[index][shape.members === 1 ? "add" : "set"](...member.map(at));
    }
  }
  return parts;
}

/** For each part, whether it leads to a cycle. A part has an end once all that it holds has one. */
export function endless(plan) {
  const hasEnd = plan.map(() => false);
  for (const _ of plan) {
    for (const [index, { fields, members }] of plan.entries()) {
      hasEnd[index] = [...fields, ...members.flat()].every((link) => link < 0 || hasEnd[link]);
    }
  }
  return hasEnd.map((ends) => !ends);
}

/** `[i][j]` is whether those parts are equal. All are at first, and it strikes out until it rests. */
export function judge(plan) {
  const table = plan.map((a) => plan.map((b) => a.shape === b.shape));
  const same = (a, b) => (a < 0 || b < 0 ? a === b : table[a][b]);
  const sameRow = (a, b) => a.every((link, n) => same(link, b[n]));
  const canPair = ([first, ...rest], others) =>
    first
      ? others.some((other, n) => sameRow(first, other) && canPair(rest, others.toSpliced(n, 1)))
      : others.length === 0;
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const [i, a] of plan.entries()) {
      for (const [j, b] of plan.entries()) {
        if (!table[i][j] || (sameRow(a.fields, b.fields) && canPair(a.members, b.members)))
          continue;
        table[i][j] = false;
        isSettled = false;
      }
    }
  }
  return table;
}
