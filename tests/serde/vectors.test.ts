import { expect, test } from "bun:test";
import { asJson, cases } from "./cases.js";

test.each(cases)("$case agrees with serde", ({ wire, writes, reads }) => {
  for (const { value, json } of writes) {
    if (json === undefined) {
      expect(() => wire.encode(value)).toThrow("internally tagged");
    } else {
      expect(wire.encode(value)).toStrictEqual(json);
      expect(asJson(wire.decode(json).unwrap())).toStrictEqual(value);
    }
  }
  for (const { json, value } of reads) {
    expect({ json, value: asJson(wire.decode(json).unwrapOr(null)) }).toStrictEqual({
      json,
      value,
    });
  }
});

/** What serde-wasm-bindgen would hand over: `undefined` for each `null`, and here all objects as maps. */
const asWasm = (json) => {
  if (Array.isArray(json)) return json.map(asWasm);
  if (typeof json !== "object" || json === null) return json ?? undefined;
  return new Map(Object.entries(json).map(([key, part]) => [key, asWasm(part)]));
};

test.each(cases)("$case reads Maps and undefined as it does JSON", ({ wire, writes, reads }) => {
  for (const { json } of [...writes, ...reads].filter((vector) => "json" in vector)) {
    const [actual, expected] = [asWasm(json), json].map((input) =>
      asJson(wire.decode(input).mapErr(({ path }) => path)),
    );
    expect(actual).toStrictEqual(expected);
  }
});
