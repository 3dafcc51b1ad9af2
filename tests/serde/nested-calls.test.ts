// A user's codec that calls `decode` while another call is open.
import { describe, expect, test } from "bun:test";
import { IronEnum, Ok } from "iron-enum";
import {
  createSerdeEnum,
  lazy,
  list,
  option,
  record,
  struct,
  tuple,
  unchecked,
} from "iron-enum/serde";
import { z } from "zod";
import { nest } from "../support/property.js";
import { throwing } from "../support/thrown.js";
import { faultOf, TOO_DEEP } from "./faults.js";
import { untagged } from "./untagged.js";

const Any = IronEnum();
const int = z.int();
const codecOf = (decode) => ({ encode: String, decode });
const Boxed = untagged({ Text: z.string(), Box: struct({ n: int }) });

describe.each([
  ["alone", (codec, json) => codec.decode(json).unwrap()],
  ["inside an untagged enum", (A, json) => untagged({ A }).decode(json).unwrap().data],
  [
    "after one",
    (codec, json) =>
      tuple(Boxed, codec)
        .decode([{ n: 0 }, json])
        .unwrap()[1],
  ],
])("%s", (_, decode) => {
  const numbers = [1, 1, ...new Array(20).fill(2), 3, 1];

  test.each([0, 1, 40])(
    "one scratch object is read anew, with a change %d levels down",
    (levels) => {
      const core = {};
      const scratch = nest(levels, (a) => ({ a }), core);
      const Deep = untagged({ Box: struct({ n: int }), Down: struct({ a: lazy(() => Deep) }) });
      const numberIn = ({ data }) => data.n ?? numberIn(data.a);
      const item = codecOf((n) => {
        core.n = n;
        return Deep.decode(scratch).map(numberIn);
      });
      expect(decode(list(item), numbers)).toEqual(numbers);
    },
  );

  test.each([
    [[0], (array, n) => array.fill(n), list(int), (items) => items[0]],
    [new Map(), (map, n) => map.set("n", n), record(int), ({ n }) => n],
    [new Set(), (set, n) => set.clear() ?? set.add(n), z.set(int), (set) => [...set][0]],
    [new Date(), (date, n) => date.setTime(n), z.date().transform(Number), Number],
    [new Uint8Array(1), (bytes, n) => bytes.fill(n), codecOf((bytes) => Ok(bytes[0])), Number],
  ])("so is a scratch of another kind, case %#", (scratch, fill, A, numberIn) => {
    const Inner = untagged({ A });
    const item = codecOf((n) => {
      fill(scratch, n);
      return Inner.decode(scratch).map(({ data }) => numberIn(data));
    });
    expect(decode(list(item), numbers)).toEqual(numbers);
  });

  test("a schema sees the scratch as it is now", () => {
    const scratch = {};
    const Inner = untagged({ A: z.object({ n: z.null() }) });
    const item = codecOf((n) =>
      Ok(Inner.decode(Object.assign(scratch, { n: n ?? undefined })).tag),
    );
    expect(decode(list(item), [null, 1, null])).toEqual(["Ok", "Err", "Ok"]);
  });

  test("input that was mended is read anew, also if its part was tried in between", () => {
    const Outer = untagged({ Holder: struct({ box: Boxed }) });
    for (const between of [() => {}, Boxed.decode]) {
      const mending = codecOf((json) =>
        Outer.decode(json).orElse(() => {
          json.box.n = Number(json.box.n);
          between(json.box);
          return Outer.decode(json);
        }),
      );
      expect(decode(list(mending), [{ box: { n: "1" } }])).toEqual([
        Any.Holder({ box: Any.Box({ n: 1 }) }),
      ]);
    }
  });

  test("input that was too deep does not spoil the next try, nor what follows", () => {
    const Either = untagged({ Text: z.string(), Any: unchecked() });
    const cutting = codecOf((json) => Either.decode(json).orElse(() => Either.decode([])));
    const deep = nest(300, (a) => [a], []);
    expect(decode(tuple(cutting, Either), [deep, 1])).toEqual([Any.Any([]), Any.Any(1)]);
  });
});

test("a variant may mend what an earlier one has refused", () => {
  const Mended = codecOf((json) => Boxed.decode(Object.assign(json, { n: Number(json.n) })));
  expect(untagged({ Boxed, Mended }).decode({ n: "1" })).toEqual(Ok(Any.Mended(Any.Box({ n: 1 }))));
});

test("a reading that a user's codec gave up is not held against its variant", () => {
  const A = codecOf((json) =>
    list(int.optional())
      .decode(json)
      .orElse(() => Ok(json)),
  );
  expect(untagged({ A, B: "value" }).decode([null, "x"]).unwrap().tag).toBe("A");
});

test("input that holds itself ends", () => {
  const Loop = untagged({ A: list(codecOf((json) => Loop.decode(json))) });
  const cycle = [];
  cycle.push(cycle, cycle);
  expect(faultOf(Loop, cycle).reason).toBe(TOO_DEEP);
});

test.each([
  ["variants", (self, variants) => untagged(variants(codecOf((json) => self().decode(json))))],
  [
    "a codec of the user's",
    (self, variants) => {
      const { A, B } = variants(untagged({ Next: codecOf((json) => self().decode(json)) }));
      return codecOf((json) => A.decode(json).orElse(() => B.decode(json)));
    },
  ],
])("%s may try one part twice at each level, and it is decoded once", (_, describe) => {
  let reads = 0;
  const id = codecOf(() => (++reads > 2000 ? throwing(new Error("Not linear"))() : Ok(1)));
  const variants = (next) => ({
    A: struct({ id, next: option(next), gone: int }),
    B: struct({ id, next: option(next) }),
  });
  const codec = describe(() => codec, variants);
  const chain = (end) => nest(100, (next) => ({ id: 1, next }), end);
  expect([codec.decode(chain(null)).tag, codec.decode(chain(7)).tag]).toEqual(["Ok", "Err"]);
  expect(reads).toBeLessThanOrEqual(800);
});

test("a flattened part that fails far down is not read again at each level", () => {
  for (const refuse of [(error) => error, () => "no"]) {
    let calls = 0;
    const next = codecOf((json) => ++calls && Node.decode(json).mapErr(refuse));
    const Node = struct({ id: int, part: struct({ next }) }, { flatten: ["part"] });
    expect(Node.decode(nest(12, (next) => ({ id: 1, next, more: 1 }), 7)).tag).toBe("Err");
    expect(calls).toBe(12);
  }
});

test.each([
  ["a struct", (node) => node, {}],
  ["an internal tag", (A) => createSerdeEnum({ A }, { tag: "t" }), { t: "A" }],
])("nor is one that needs a second reading at each level, through %s", (_, around, tag) => {
  let reads = 0;
  const id = codecOf(() => (++reads > 2000 ? throwing(new Error("Not linear"))() : Ok(1)));
  const fields = { id, children: lazy(() => record(Node)), notes: record(z.string()) };
  const Node = around(struct(fields, { flatten: ["children", "notes"] }));
  const json = nest(100, (child) => ({ ...tag, id: 1, child, note: "" }), { ...tag, id: 1 });
  expect(Node.decode(json).tag).toBe("Ok");
  expect(reads).toBeLessThanOrEqual(400);
});

describe("what a user's code throws when it is asked about a missing field", () => {
  const boom = new Error("boom");
  const thrower = codecOf(throwing(boom));
  const schema = { "~standard": { version: 1, vendor: "mine", validate: throwing(boom) } };

  test.each([thrower, lazy(() => thrower), schema])("is the cause, case %#", (a) => {
    for (const options of [{}, { skipNone: ["a"] }]) {
      const error = faultOf(list(struct({ a }, options)), [{}]);
      expect([error.message, error.cause]).toEqual(["0.a: Missing field 'a'", boom]);
    }
    const error = faultOf(createSerdeEnum({ A: a }, { tag: "t", content: "c" }), { t: "A" });
    expect([error.message, error.cause]).toEqual(["c: Variant 'A' needs a payload", boom]);
  });

  test("does not count as a level of depth", () => {
    const A = struct({ a: lazy(() => thrower) }, { skipNone: ["a"] });
    const many = Array.from({ length: 2000 }, () => ({}));
    expect(list(untagged({ A, B: struct({}) })).decode(many).tag).toBe("Ok");
  });

  test("does not stop a later variant, nor become the cause of its fault", () => {
    const Either = untagged({ A: struct({ a: thrower }), B: struct({ b: int }) });
    expect(Either.decode({ b: 1 })).toEqual(Ok(Any.B({ b: 1 })));
    expect(faultOf(Either, {}).attempts.map(({ error }) => error.cause)).toEqual([boom, undefined]);
  });
});

test("a scratch that gains a key, or a Map that changes one, is read anew", () => {
  const Inner = untagged({ A: record(int) });
  const [object, entries] = [{}, new Map()];
  const fillers = [
    (key) => Object.assign(object, { [key]: 1 }),
    (key) => entries.clear() ?? entries.set(key, 1),
  ];
  const keysRead = fillers.map((fill) => {
    const item = codecOf((key) => Inner.decode(fill(key)).map(({ data }) => Object.keys(data)));
    return untagged({ A: list(item) })
      .decode(["a", "b"])
      .unwrap().data;
  });
  expect(keysRead).toEqual([
    [["a"], ["a", "b"]],
    [["a"], ["b"]],
  ]);
});

test("the end of a long chain of calls is not looked at by each of them", () => {
  const looksAt = (length) => {
    let looks = 0;
    const next = codecOf((json) => Chain.decode(json));
    const Chain = untagged({ End: struct({ end: int }), Link: struct({ next }) });
    const unread = {
      get n() {
        return ++looks;
      },
    };
    Chain.decode(nest(length, (next) => ({ next }), { end: 1, unread })).unwrap();
    return looks;
  };
  expect(looksAt(100)).toBe(looksAt(50));
});

test("a change 8 levels down is seen, in however many inputs the part has lain", () => {
  const core = {};
  const Deep = untagged({ Box: struct({ n: int }), Down: struct({ a: lazy(() => Deep) }) });
  const numberIn = ({ data }) => data.n ?? numberIn(data.a);
  const item = codecOf((n) =>
    Deep.decode(nest(8, (a) => ({ a }), Object.assign(core, { n }))).map(numberIn),
  );
  const numbers = Array.from({ length: 20 }, (_, n) => n);
  expect(untagged({ A: list(item) }).decode(numbers)).toEqual(Ok(Any.A(numbers)));
});

test("equal primitives do not share a payload", () => {
  const Wrapped = untagged({ A: int.nullable().transform((n) => [n]) });
  const payloads = list(Wrapped).decode([1, 1, null, null]).unwrap();
  expect(new Set(payloads.map(({ data }) => data)).size).toBe(4);
});
