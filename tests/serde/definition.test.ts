import { expect, test } from "bun:test";
import { IronEnum, Ok, Result } from "iron-enum";
import { serde } from "iron-enum/serde";
import { z } from "zod";
import { messageOf } from "../support/thrown.js";

const Any = IronEnum();
const Keyed = IronEnum({ keys: ["Idle", "Busy"] });
const both = { Idle: "unit", Busy: "value" };
const noCarrier = `'Busy' must be "unit", "value", a Standard Schema or a codec, got`;

test.each([
  [{ content: "c" }, "content needs tag"],
  [{ tag: "t", content: "t" }, "tag and content must differ"],
  [{ tag: "t", untagged: true }, "untagged cannot go with tag"],
  [{ other: "Idle", untagged: true }, "untagged cannot go with other"],
  [{ other: "Busy" }, "other must be a unit variant, and 'Busy' is not"],
  [{ other: "Gone" }, "other must be a unit variant, and 'Gone' is not"],
  [{ rename: { Idle: "Busy" } }, "'Idle' and 'Busy' are both named 'Busy'"],
  [{ alias: { Busy: "idle" }, renameAll: "lowercase" }, "'Idle' and 'Busy' are both named 'idle'"],
  [{ rename: { Gone: "x" } }, "'Gone' is not a variant"],
  [{ alias: { Gone: "x" } }, "'Gone' is not a variant"],
])("the options %j are refused", (options, fault) => {
  expect(messageOf(() => serde(Any, both, options))).toBe(`serde: ${fault}`);
});

test.each(["snake", "constructor"])(
  "the rule %p is refused, and the rules are listed",
  (renameAll) => {
    expect(() => serde(Any, both, { renameAll })).toThrow(
      `renameAll is "${renameAll}", not one of lowercase, UPPERCASE,`,
    );
  },
);

test.each([
  [{ Idle: "unit" }, "the variant 'Busy' is not described"],
  [{ ...both, Gone: "unit" }, "'Gone' is not a variant"],
  [{ ...both, Busy: "values" }, `${noCarrier} "values"`],
  [{ ...both, Busy: null }, `${noCarrier} null`],
  [{ ...both, Busy: { encode: String } }, `${noCarrier} {}`],
  [{ ...both, Busy: { decode: Ok } }, `${noCarrier} {}`],
])("the variants of case %# are refused", (variants, fault) => {
  expect(messageOf(() => serde(Keyed, variants))).toBe(`serde: ${fault}`);
});

test("a reserved name is refused, and an alias may repeat its own variant's name", () => {
  expect(() => serde(Any, { then: "unit" })).toThrow("reserved");
  expect(serde(Any, both, { alias: { Idle: "Idle" } }).decode("Idle")).toStrictEqual(
    Ok(Any.Idle()),
  );
});

test("encode refuses what is no value of the enum, and what it would lose", () => {
  const wire = serde(Any, both);
  expect(messageOf(() => wire.encode(null))).toBe(
    'serde: cannot encode null: expected one of ["Idle","Busy"]',
  );
  expect(() => wire.encode(Any.Gone())).toThrow("cannot encode Gone:");
  expect(messageOf(() => wire.encode(Any.Idle(0)))).toBe(
    "serde: 'Idle' is a unit variant, and would lose its payload 0",
  );
  expect(wire.encode(Any.Idle(null))).toBe("Idle");
});

test.each([[[1]], ["text"], [new Date(0)], [new Map()], [{ t: 1 }]])(
  "an internal tag cannot go beside %j",
  (data) => {
    const got = data instanceof Map ? "Map[]" : JSON.stringify(data);
    const codec = { encode: (value) => value, decode: Ok };
    for (const Busy of ["value", codec]) {
      expect(messageOf(() => serde(Any, { Busy }, { tag: "t" }).encode(Any.Busy(data)))).toBe(
        `serde: internally tagged 'Busy' needs an object without the key 't', got ${got}`,
      );
    }
  },
);

test("beside an internal tag go the fields that JSON would write", () => {
  const inner = serde(Any, both, { tag: "kind" });
  const wire = serde(Any, { Busy: "value", Inner: inner }, { tag: "t" });
  expect(wire.encode(Any.Busy({ toJSON: () => ({ a: 1 }) }))).toStrictEqual({ t: "Busy", a: 1 });
  expect(wire.encode(Any.Busy({ toJSON: 1 }))).toStrictEqual({ t: "Busy", toJSON: 1 });
  expect(wire.encode(Any.Inner(Any.Idle()))).toStrictEqual({ t: "Inner", kind: "Idle" });
});

test("undefined is written as null, and a Zod schema is a check, not a codec", () => {
  const wire = serde(Result(), { Ok: "value", Err: z.string().transform((text) => text.length) });
  expect(wire.encode(Ok())).toStrictEqual({ Ok: null });
  expect(wire.encode(wire.decode({ Err: "abc" }).unwrap())).toStrictEqual({ Err: 3 });
});
