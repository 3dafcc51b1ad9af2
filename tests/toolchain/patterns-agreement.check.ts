// Shows on seeded random enums and arms that the types and the run time agree. The reference
// here knows nothing of either: it holds patterns as arrays, and tries every value.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { IronEnum } from "iron-enum";
import { matches, matchPattern } from "iron-enum/patterns";
import { compilers, projectWith, run, strictOptions } from "../support/sandbox.js";

// A type is a list of members: `{ literal }`, `{ open }`, `{ box }` or `{ variants, isLive }`.
// The tag `A` is also a literal, and "1" a string and a number, so that names collide.
const LITERALS = ["A", "x", "1", "a.b", 1, -2, true, false, null, undefined];
const TAGS = ["A", "B", "C", "Dd"];

const leaf = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...LITERALS).map((literal) => ({ literal })) },
  fc.constantFrom({ open: "string" }, { open: "number" }),
  { weight: 2, arbitrary: fc.nat(9).map((box) => ({ box })) },
);

function typeOfDepth(depth) {
  const leaves = fc.array(leaf, { minLength: 1, maxLength: 3 });
  if (depth === 0) return leaves;
  const variants = fc.uniqueArray(fc.tuple(fc.constantFrom(...TAGS), typeOfDepth(depth - 1)), {
    selector: ([tag]) => tag,
    minLength: 1,
    maxLength: 3,
  });
  const anEnum = fc.record({ variants, isLive: fc.boolean() });
  return fc.oneof(leaves, { weight: 3, arbitrary: fc.tuple(anEnum) }, fc.tuple(anEnum, leaf));
}

const sourceOf = (value) => JSON.stringify(value) ?? "undefined";

const typeText = (type) =>
  type
    .map((member) => {
      if (!member.variants)
        return (
          member.open ?? ("box" in member ? `{ box: ${member.box} }` : sourceOf(member.literal))
        );
      const fields = member.variants.map(([tag, data]) => `${tag}: ${typeText(data)}`);
      return `${member.isLive ? "EnumOf" : "EnumJson"}<{ ${fields.join("; ")} }>`;
    })
    .join(" | ");

const Live = IronEnum();

/** Every value. For an open type: each literal that a pattern here can name, and one more. */
const valuesOf = (type) =>
  type.flatMap((member) => {
    if (member.open)
      return [...LITERALS, ...TAGS, ...LITERALS.map(String), "7", "other", 7, 8].filter(
        (value) => typeof value === member.open,
      );
    if (!member.variants) return ["box" in member ? member : member.literal];
    return member.variants.flatMap(([tag, type]) =>
      valuesOf(type).map((data) => (member.isLive ? Live[tag](data) : { tag, data })),
    );
  });

const pathsOf = (type) =>
  type.flatMap((member) => {
    if (member.open) return [[member.open === "string" ? "x" : "7"]];
    if (!member.variants)
      return "box" in member || member.literal === "a.b" ? [] : [[String(member.literal)]];
    return member.variants.flatMap(([tag, data]) => [
      [tag],
      ...pathsOf(data).map((path) => [tag, ...path]),
    ]);
  });

/** `[what lies at the end of the path]`, or `[]` if the value does not have the path. */
function follow(value, [step, ...rest]) {
  if (step === undefined) return [value];
  if (typeof value === "object" && value) return value.tag === step ? follow(value.data, rest) : [];
  return rest.length === 0 && String(value) === step ? [value] : [];
}

/** The arguments for a pattern, or `undefined` if it does not fit. */
function argumentsFor(values, pattern) {
  const ends = values.map((value, i) => pattern[i].flatMap((path) => follow(value, path)));
  return ends.every((found) => found.length > 0) ? ends.map(([first]) => first) : undefined;
}

const product = ([first, ...others]) =>
  first ? product(others).flatMap((rest) => first.map((value) => [value, ...rest])) : [[]];

/** Adds arms that fit a value that none fits yet, until all is covered. Then it may spoil that. */
function sampleFrom(types, dice) {
  let thrown = 0;
  const below = (bound) => dice[thrown++ % dice.length] % bound;
  const pick = (items) => items[below(items.length)];
  const all = product(types.map(valuesOf));
  const paths = types.map((type) => [[], ...pathsOf(type)]);
  const patterns = [];
  const firstGap = () =>
    all.find((values) => !patterns.some((pattern) => argumentsFor(values, pattern)));
  for (let gap = firstGap(); gap && patterns.length < 14; gap = firstGap()) {
    patterns.push(
      gap.map((value, i) => {
        const fitting = paths[i].filter((path) => follow(value, path).length > 0);
        const others = Array.from({ length: below(3) }, () => pick(paths[i])).filter(
          (path) => path.length > 0,
        );
        return others.toSpliced(below(3), 0, below(4) ? fitting.at(-1) : pick(fitting));
      }),
    );
  }
  if (below(4) && patterns.length > 1) patterns.splice(below(patterns.length), 1);

  const join = (parts, separator) =>
    parts.reduce((text, part) => text + pick(["", " "]) + separator + pick(["", " ", "  "]) + part);
  const pathText = (path) => join(path.length > 0 && below(8) ? path : [...path, "_"], ".");
  const arms = patterns.map((pattern) => ({
    pattern,
    key: join(
      pattern.map((column) => join(column.map(pathText), "|")),
      ",",
    ),
  }));
  if (below(8) === 0 && !arms.some(({ key }) => key === "_")) {
    arms.splice(below(arms.length), 0, { key: "_", pattern: types.map(() => [[]]) });
  }
  // An object lists keys that are whole numbers first, and a bare `_` is tried last.
  const rank = ({ key }) => (/^\d+$/.test(key) ? key - 100 : key === "_" ? 1 : 0);
  const tried = arms.toSorted((a, b) => rank(a) - rank(b));
  return {
    types,
    all,
    arms,
    tried,
    isCovered: all.every((values) => arms.some(({ pattern }) => argumentsFor(values, pattern))),
  };
}

const drawn = await fc.sample(
  fc.tuple(
    fc.oneof(
      fc.tuple(typeOfDepth(3)),
      fc.tuple(typeOfDepth(2), typeOfDepth(1)),
      fc.tuple(typeOfDepth(1), typeOfDepth(1), typeOfDepth(1)),
    ),
    fc.array(fc.nat(1e6), { minLength: 211, maxLength: 211 }),
  ),
  { seed: Number(process.env.SEED ?? 20_261_220), numRuns: 250, plugins: [fc.unbiased()] },
);
const samples = drawn.map(([types, dice]) => sampleFrom(types, dice));

const subjectOf = (values) => (values.length === 1 ? values[0] : values);

test("the samples hold many sets that cover everything, and many that do not", () => {
  const covered = samples.filter(({ isCovered }) => isCovered).length;
  expect(Math.min(covered, samples.length - covered)).toBeGreaterThan(70);
});

test("the first arm that fits runs, with the right arguments, and `matches` agrees", () => {
  for (const { all, arms, tried } of samples) {
    const table = Object.fromEntries(arms.map(({ key }) => [key, (...args) => ({ key, args })]));
    for (const values of all) {
      const fitting = tried.filter(({ pattern }) => argumentsFor(values, pattern));
      expect(tried.filter(({ key }) => matches(subjectOf(values), key))).toEqual(fitting);
      const match = () => matchPattern(subjectOf(values), table);
      const [first] = fitting;
      if (first)
        expect(match()).toStrictEqual({
          key: first.key,
          args: argumentsFor(values, first.pattern),
        });
      else expect(match).toThrow("No pattern fits");
    }
  }
});

/** The type of one value. Only its tags, payloads and literals count. */
const shapeText = (value) =>
  value?.tag ? `{ tag: "${value.tag}"; data: ${shapeText(value.data)} }` : sourceOf(value);

/** Claims that an arm's parameters admit all that it can be given, and nothing from elsewhere. */
function armText({ types }, { key, pattern }) {
  const claims = types.map((type, i) => {
    const ends = valuesOf(type).flatMap((value) =>
      pattern[i].flatMap((path) => follow(value, path)),
    );
    return `true satisfies Holds<typeof args[${i}], ${[...new Set(ends.map(shapeText))].join(" | ")}>;`;
  });
  return `${JSON.stringify(key)}: (...args) => { ${claims.join(" ")} }`;
}

const prelude = `import type { EnumJson, EnumOf } from "iron-enum";
  import { matchPattern } from "iron-enum/patterns";
  type Shapes<T> = T extends { tag: infer Tag; data: infer Data } ? Each<Tag, Shapes<Data>> : T;
  type Each<Tag, Data> = Data extends unknown ? { tag: Tag; data: Data } : never;
  type Closed<T> = T extends { tag: infer Tag; data: infer Data } ? Each<Tag, Closed<Data>> : string extends T ? never : number extends T ? never : T;
  type Holds<Given, Found> = [Found] extends [Shapes<Given>] ? [Closed<Given>] extends [Found] ? true : false : false;`;

test.each(Object.keys(compilers))(
  "on TypeScript %s, a set compiles exactly when it covers everything, with the arguments' types",
  (version) => {
    const lines = samples.map((sample) => {
      const subject = subjectOf(sample.types.map((_, i) => `v${i}`));
      const parameters = sample.types.map((type, i) => `v${i}: ${typeText(type)}`);
      const arms = sample.arms.map((arm) => armText(sample, arm));
      return `(${parameters}) => matchPattern(${Array.isArray(subject) ? `[${subject}]` : subject}, { ${arms} });`;
    });
    const folder = projectWith({
      "tsconfig.json": { compilerOptions: { ...strictOptions, lib: ["es2022"] } },
      "a.ts": `${lines.join("\n")}\n${prelude}`,
    });
    const errors = run(compilers[version], folder).output.split(/^(?=a\.ts\()/m);
    for (const [i, { isCovered }] of samples.entries()) {
      const own = errors.filter((error) => error.startsWith(`a.ts(${i + 1},`));
      expect({ code: lines[i], errors: own }).toEqual({
        code: lines[i],
        errors: isCovered ? [] : [expect.stringContaining("is missing")],
      });
    }
    expect(errors).toHaveLength(samples.filter(({ isCovered }) => !isCovered).length);
  },
);
