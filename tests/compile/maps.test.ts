import { expect, test } from "bun:test";
import { SourceMap } from "node:module";
import { transform } from "./harness.js";

const source = `// é😀
const one = (x) => x
  .match({
    A: ({ a }) => {
      inBlock(a);
    },\r
    B: (b) => [between(), b.match({ C: (c) => nested(c) })],
  }); after();
last();`;

const { code, map } = transform(source, "/a.js");
const reader = new SourceMap(JSON.parse(map.toString()));

const placesOf = (word, text) =>
  text
    .split("\n")
    .flatMap((line, row) => [...line.matchAll(word)].map(({ index }) => [row, index]));

const originsOf = (word) =>
  placesOf(word, code).map((place) => {
    const { originalLine, originalColumn } = reader.findEntry(...place);
    return [originalLine, originalColumn];
  });

test.each([
  [/const/g, 1],
  [/inBlock/g, 2],
  [/\(a\);/g, 2],
  [/between/g, 2],
  [/nested/g, 3],
  [/after/g, 1],
  [/last/g, 1],
])("each copy of %p maps to where it was written", (word, copies) => {
  expect(originsOf(word)).toEqual(new Array(copies).fill(placesOf(word, source)[0]));
});

test("the call of the real method maps to the method's name", () => {
  const [outer, inner] = placesOf(/match/g, source);
  expect(originsOf(/\.apply/g)).toEqual([inner, outer]);
});

test("the map holds the source", () => {
  expect(map).toMatchObject({ sources: ["/a.js"], sourcesContent: [source], names: [] });
});

test("the map has one segment for each word, and for each piece of new text", () => {
  const sizeOf = (name) => {
    const { mappings } = transform(`${name}.match({ ${name}: () => 1 })`, "a.js").map;
    return mappings.split(",").length;
  };
  expect(sizeOf("aLongerName")).toBe(sizeOf("a"));
  expect(sizeOf("a")).toBeLessThan(100);
});
