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
