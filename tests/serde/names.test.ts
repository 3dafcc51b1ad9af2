import { describe, expect, test } from "bun:test";
import { IronEnum, None, Ok, Some } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  option,
  optional,
  record,
  serde,
  struct,
  unchecked,
} from "iron-enum/serde";
import { z } from "zod";
import { messageOf } from "../support/thrown.js";
import { faultOf } from "./faults.js";

const any = unchecked();

describe("a field's alias", () => {
  const User = struct(
    { id: any, name: record(any) },
    { alias: { name: ["nick", "name", "nick"] } },
  );

  test("is in the path of a fault", () => {
    expect(faultOf(User, { id: 1, nick: 1 }).path).toEqual(["nick"]);
    expect(faultOf(User, { id: 1 }).message).toBe("name: Missing field 'name'");
    expect(faultOf(User, { id: 1, name: {}, nick: {} }).message).toBe(
      "nick: Duplicate field 'name'",
    );
  });

  test("is taken away from the flattened fields that follow", () => {
    const Outer = struct(
      { at: any, user: User, rest: record(any) },
      { flatten: ["user", "rest"], alias: { at: "when" } },
    );
    expect(Outer.decode({ when: 0, id: 1, nick: {}, more: 2 })).toStrictEqual(
      Ok({ at: 0, user: { id: 1, name: {} }, rest: { more: 2 } }),
    );
  });

  test("is not found in a prototype, nor in an internal tag", () => {
    const Odd = struct({ a: option(any) }, { alias: { a: ["toString", "t"] } });
    const Tagged = createSerdeEnum({ Odd }, { tag: "t" });
    expect(Tagged.decode({ t: "Odd" }).unwrap().data).toStrictEqual({ a: None() });
  });

  test.each([
    [{ alias: { a: "b" } }, "'a' and 'b' are both named 'b'"],
    [{ alias: { gone: "c" } }, "'gone' is not a field"],
    [{ alias: { a: 1 } }, 'alias must be an object of strings or lists of strings, got {"a":1}'],
    [{ alias: { a: "c" }, flatten: ["a"] }, "flattened 'a' has no key to give an alias"],
  ])("%j is refused", (options, fault) => {
    expect(messageOf(() => struct({ a: any, b: any }, options))).toBe(`serde: ${fault}`);
  });
});

test("renameAllFields reaches a getter's struct, but none behind lazy, inside it, or elsewhere", () => {
  const Inner = struct({ aB: any });
  const variants = {
    Own: struct({ myInner: Inner }),
    get Later() {
      return Inner;
    },
    Newtype: lazy(() => Inner),
  };
  const Any = IronEnum();
  const { encode } = serde(Any, variants, { renameAllFields: "kebab-case" });
  const inner = { aB: 1 };
  expect([Any.Own({ myInner: inner }), Any.Later(inner), Any.Newtype(inner)].map(encode)).toEqual([
    { Own: { "my-inner": inner } },
    { Later: { "a-b": 1 } },
    { Newtype: inner },
  ]);
  expect(Inner.encode(inner)).toEqual(inner);
  expect(() => createSerdeEnum({}, { renameAllFields: "kebab" })).toThrow(
    'renameAllFields is "kebab", not one of lowercase,',
  );
});

describe("a name that Rust may split in another way", () => {
  test.each([
    ["userID", "snake_case", "user_i_d", "user_id"],
    ["userID", "camelCase", "userID", "userId"],
    ["userIDs", "kebab-case", "user-i-ds", "user-ids"],
    ["rawXMLFile", "snake_case", "raw_x_m_l_file", "raw_xml_file"],
    ["URL", "lowercase", "u_r_l", "url"],
    ["line2", "SCREAMING_SNAKE_CASE", "LINE2", "LINE_2"],
  ])("%s under %s asks for rename", (name, renameAll, key, rust) => {
    const fields = { [name]: option(any) };
    const Unsure = struct(fields, { renameAll });
    const reason = `Found '${rust}' in place of the field '${key}': if Rust spells it so, write rename: { ${name}: "${rust}" }`;
    for (const codec of [Unsure, struct({ a: Unsure }, { flatten: ["a"] })]) {
      expect(faultOf(codec, { [rust]: 1 })).toMatchObject({ path: [rust], reason });
      expect(codec.encode(codec.decode({ [key]: 1, [rust]: 2 }).unwrap())).toEqual({ [key]: 1 });
    }
    expect(Unsure.decode({})).toEqual(Ok({ [name]: None() }));
    const Renamed = struct(fields, { renameAll, rename: { [name]: rust } });
    expect(Renamed.decode({ [rust]: 1 })).toEqual(Ok({ [name]: Some(1) }));
  });

  test("is left alone if rename confirms it, or another field has that key", () => {
    const renameAll = "snake_case";
    const sure = struct({ aXY: option(any) }, { renameAll, rename: { aXY: "a_x_y" } });
    expect(sure.decode({ a_xy: 1 })).toEqual(Ok({ aXY: None() }));
    const both = struct({ aXY: option(any), aXy: any }, { renameAll });
    expect(both.decode({ a_xy: 1 })).toEqual(Ok({ aXY: None(), aXy: 1 }));
  });

  const snake = { renameAll: "snake_case", skipNone: true };
  const Line = struct({ line2: option(any) }, snake);
  const Other = struct({ line_2: any });

  /** The unsure field beside a flattened part: in its struct, and flattened before and after it. */
  const besides = (part) => [
    struct({ line2: option(any), part }, { ...snake, flatten: ["part"] }),
    struct({ line: Line, part }, { flatten: ["line", "part"] }),
    struct({ part, line: option(Line) }, { flatten: ["part", "line"] }),
    struct(
      { outer: struct({ line: { ...Line } }, { flatten: ["line"] }), part },
      { flatten: ["outer", "part"] },
    ),
  ];

  test.each([
    [record(any), "x"],
    [any, "x"],
    [Other, "x"],
    [option(lazy(() => Other)), "x"],
    [struct({ Other }, { flatten: ["Other"] }), "x"],
    [createSerdeEnum({ V: any }, { rename: { V: "line_2" } }), "x"],
    [createSerdeEnum({ V: "unit" }, { tag: "line_2" }), "V"],
    [createSerdeEnum({ V: "unit" }, { tag: "line_2", content: "c" }), "V"],
    [createSerdeEnum({ V: Other }, { untagged: true }), "x"],
  ])("is left alone if a flattened part may write that key, case %#", (part, line_2) => {
    for (const codec of besides(part)) {
      const value = codec.decode({ line_2 }).unwrap();
      expect(codec.encode(value)).toEqual({ line_2 });
    }
  });

  describe("in a flattened option, beside a part that has the other spelling", () => {
    const Maybe = struct({ x: optional(any), line2: option(any) }, snake);
    const flat = (fields) => struct(fields, { flatten: Object.keys(fields) });
    const rest = record(any);

    test.each([
      Maybe,
      lazy(() => Maybe),
      flat({ Maybe }),
      struct({ line2: option(any) }, { ...snake, denyUnknownFields: true }),
    ])("is none if it has no key of its own, case %#", (content) => {
      const line = option(content);
      for (const codec of [flat({ rest, line }), flat({ line, rest })]) {
        expect(codec.decode({ line_2: 1 })).toEqual(Ok({ rest: { line_2: 1 }, line: None() }));
        expect(codec.decode({}).unwrap().line.tag).toBe("Some");
      }
    });

    test("is some if it has one", () => {
      expect(flat({ line: option(Maybe), rest }).decode({ x: 0, line_2: 1 })).toEqual(
        Ok({ line: Some({ x: 0, line2: None() }), rest: { line_2: 1 } }),
      );
    });

    test("does not make none of an option around or after it", () => {
      const codec = flat({ a: option(flat({ line: option(Maybe) })), b: option(struct({})), rest });
      expect(codec.decode({ line_2: 1 })).toEqual(
        Ok({ a: Some({ line: None() }), b: Some({}), rest: { line_2: 1 } }),
      );
    });
  });

  test.each([
    struct({ a: any }, { alias: { a: "line_2" } }),
    createSerdeEnum({ V: any }, { alias: { V: "line_2" } }),
  ])("is left alone if that key is a flattened part's alias, case %#", (part) => {
    for (const codec of besides(part)) {
      expect(Object.values(codec.encode(codec.decode({ line_2: "x" }).unwrap()))).toEqual(["x"]);
    }
  });

  test.each([lazy(() => struct({ t: any })), z.object({ t: z.int() })])(
    "is left alone beside a part whose keys are not known, case %#",
    (part) => {
      for (const codec of besides(part)) expect(codec.decode({ t: 1, line_2: "x" }).tag).toBe("Ok");
    },
  );

  test.each([
    struct({ t: any }),
    option(struct({ t: any })),
    createSerdeEnum({ V: "unit", W: struct({ w: any }) }, { tag: "t" }),
  ])("still asks beside a part that cannot write it, case %#", (part) => {
    const [own, before, , nested] = besides(part);
    for (const codec of [own, before, nested]) {
      expect(faultOf(codec, { t: "V", line_2: "x" }).path).toEqual(["line_2"]);
    }
  });

  test("still asks in an object below the one with the flattened part", () => {
    const Outer = struct({ a: struct({ Line }), rest: record(any) }, { flatten: ["a", "rest"] });
    expect(faultOf(Outer, { Line: { line_2: "x" } }).path).toEqual(["Line", "line_2"]);
  });

  test("is left alone if that key is an internal tag", () => {
    const Tagged = createSerdeEnum({ V: Line }, { tag: "line_2" });
    expect(Tagged.decode({ line_2: "V" }).unwrap()).toEqual(Tagged.self.V({ line2: None() }));
  });
});
