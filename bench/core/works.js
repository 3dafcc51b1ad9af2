import { keeping, numbers, summing } from "../batches.js";

const SIZE = 10_000;

const matching = (count) => (match, library) => summing(numbers(count).map(library.make), match);

const matchingWide = (variants) => (match, library) =>
  summing(
    numbers(SIZE).map((n) => library.makeWide(`V${n % variants}`, n)),
    match,
  );

const parsing = (variants) => (parse) =>
  keeping(
    numbers(SIZE).map((n) =>
      JSON.parse(JSON.stringify({ tag: `V${n % variants}`, data: { id: n, name: `job ${n}` } })),
    ),
    parse,
    (value) => value.data.id + value.tag.length,
  );

const overNumbers = (operation) => summing(numbers(SIZE), operation);

export const works = {
  make: {
    title: "Make a value",
    versus: "literal",
    prepare: (make, library) => keeping(numbers(SIZE), make, library.matchInline),
  },
  matchInline: { title: "match, arms inline", prepare: matching(SIZE) },
  matchHoisted: { title: "match, arms hoisted", prepare: matching(SIZE) },
  chain: { title: "map, andThen, mapErr, mapOrElse", prepare: overNumbers },
  chainMatch: { title: "The same, ending in match({ Ok, Err })", prepare: overNumbers },
  trySync: { title: "Try.sync", versus: "neverthrow", prepare: overNumbers },
  tryInto: { title: "TryInto.sync, wrapped once", versus: "neverthrow", prepare: overNumbers },
  gen: {
    title: "gen, 3 steps",
    versus: "neverthrow",
    prepare: (gen) => summing(numbers(1000), gen),
  },
  asyncChain: {
    title: "Async chain, 3 steps",
    versus: "neverthrow",
    prepare(chain) {
      const inputs = numbers(1000);
      const batch = async () => {
        let sum = 0;
        for (const n of inputs) sum += await chain(n);
        return sum;
      };
      return { size: inputs.length, batch, checksum: batch };
    },
  },
  all: {
    title: "all of 1,000",
    versus: "neverthrow",
    prepare: (all, library) =>
      keeping(new Array(50).fill(numbers(1000).map((n) => library.succeed(n))), all, (values) =>
        values.reduce((a, b) => a + b),
      ),
  },
  parse3: { title: "Zod parse, 3 variants", versus: "zod", prepare: parsing(3) },
  parse30: { title: "Zod parse, 30 variants", versus: "zod", prepare: parsing(30) },
  match4: { title: "Hoisted match, 4 variants", versus: "lookup-table", prepare: matchingWide(4) },
  match40: {
    title: "Hoisted match, 40 variants",
    versus: "lookup-table",
    prepare: matchingWide(40),
  },
  match100k: {
    title: "Hoisted match over 100,000 values",
    versus: "literal",
    prepare: matching(100_000),
  },
  match1m: {
    title: "Hoisted match over 1,000,000 values",
    versus: "literal",
    prepare: matching(1_000_000),
  },
  heap: { title: "Heap for a value, in bytes", versus: "literal" },
};
