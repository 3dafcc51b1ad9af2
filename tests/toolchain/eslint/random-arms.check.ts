// Checks `no-unreachable-arm` against the run time: it must report just the arms that no value runs.
import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { matchBy, matchPattern } from "iron-enum/patterns";
import { lint, projectOf } from "../../eslint/project.js";

// A shape is a union: its literals, and its variants with the shapes of their payloads.
const literals = fc.subarray([0, 1, 404, -1, "A", "x", true, false, null], { maxLength: 3 });
const shapeOf = (depth) =>
  fc
    .record({
      literals,
      variants: depth
        ? fc.dictionary(fc.constantFrom("A", "B", "7"), shapeOf(depth - 1), { maxKeys: 3 })
        : fc.constant({}),
      isOpen: fc.integer({ min: 0, max: 7 }).map((n) => n === 0),
    })
    .filter((shape) => valuesOf(shape).length > 0);

const valuesOf = ({ literals, variants, isOpen }) => [
  ...literals,
  ...Object.entries(variants).flatMap(([tag, inner]) =>
    valuesOf(inner).map((data) => ({ tag, data })),
  ),
  ...(isOpen ? ["unnamed"] : []),
];

const typeOf = ({ literals, variants, isOpen }) =>
  [
    ...literals.map((literal) => JSON.stringify(literal)),
    ...Object.entries(variants).map(([tag, inner]) => `{ tag: "${tag}"; data: ${typeOf(inner)} }`),
    ...(isOpen ? ["string"] : []),
  ].join(" | ");

const pathsOf = ({ literals, variants }) => [
  "_",
  ...literals.map(String),
  ...Object.entries(variants).flatMap(([tag, inner]) => [
    tag,
    ...pathsOf(inner).map((path) => `${tag}.${path}`),
  ]),
];

const keysFor = (shapes) => {
  const columns = shapes.map((shape) =>
    fc
      .array(fc.constantFrom(...pathsOf(shape)), { minLength: 1, maxLength: 2 })
      .map((paths) => paths.join(" | ")),
  );
  const key = fc.tuple(...columns).map((texts) => texts.join(", "));
  return fc.uniqueArray(fc.oneof({ weight: 9, arbitrary: key }, fc.constant("_")), {
    minLength: 2,
    maxLength: 8,
  });
};

const samplesOf = (shapes, seed) =>
  fc.sample(
    shapes.chain((chosen) => fc.tuple(fc.constant(chosen), keysFor(chosen))),
    { seed, numRuns: 1000 },
  );

const product = ([first, ...others]) =>
  first ? first.flatMap((value) => product(others).map((rest) => [value, ...rest])) : [[]];

/** The keys whose arms no values run. A bare `_` is also for values that the types rule out. */
function deadKeys(match, shapes, keys) {
  const arms = { _: () => "_" };
  for (const key of keys) arms[key] = () => key;
  const ran = new Set(product(shapes.map(valuesOf)).map((values) => match(values, arms)));
  const stranger = shapes.map(() => "stranger");
  if (match(stranger, arms) === "_") ran.add("_");
  return keys.filter((key) => !ran.has(key));
}

test.each([
  [
    "matchPattern",
    await samplesOf(fc.array(shapeOf(2), { minLength: 1, maxLength: 3 }), 1),
    (types) => (types.length > 1 ? `make<[${types}]>()` : `make<${types}>()`),
    (values, arms) => matchPattern(values.length > 1 ? values : values[0], arms),
  ],
  [
    "matchBy",
    await samplesOf(fc.tuple(shapeOf(0)), 2),
    ([type]) => `make<{ kind: ${type} }>(), "kind"`,
    ([kind], arms) => matchBy({ kind }, "kind", arms),
  ],
])(
  "on random arms, it reports those that %s never runs",
  async (name, samples, subjectOf, match) => {
    const lines = samples.map(([shapes, keys]) => {
      const arms = keys.map((key) => `"${key}": make`).join(", ");
      return `${name}(${subjectOf(shapes.map(typeOf))}, { ${arms} });`;
    });
    const source = `${lines.join("\n")}
    import { ${name} } from "iron-enum/patterns";
    declare function make<T>(): T;`;
    const messages = await lint("no-unreachable-arm", "arms.ts", projectOf({ "arms.ts": source }));

    const found = messages.map(
      ({ line, column, endColumn }) =>
        `${lines[line - 1].slice(column, endColumn - 2)} in ${lines[line - 1]}`,
    );
    const dead = samples.flatMap(([shapes, keys], index) =>
      deadKeys(match, shapes, keys).map((key) => `${key} in ${lines[index]}`),
    );
    expect(found).toEqual(dead);
    const share = dead.length / samples.flatMap(([, keys]) => keys).length;
    expect(share).toBeWithin(0.2, 0.8);
    expect(messages.some(({ messageId }) => messageId === "reordered")).toBe(true);
  },
);
