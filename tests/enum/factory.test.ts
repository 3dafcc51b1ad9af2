import { describe, expect, spyOn, test } from "bun:test";
import { inspect, types } from "node:util";
import { IronEnum } from "iron-enum";
import { messageOf } from "../support/thrown.js";
import { bothFactories, Job, KeyedJob, reservedNames } from "./job.js";

describe.each(bothFactories)("the %s factory", (_, Job) => {
  test("makes values whose only own properties are tag and data", () => {
    const data = { pid: 7 };
    expect(Reflect.ownKeys(Job.Running(data))).toEqual(["tag", "data"]);
    expect(Job.Running(data).data).toBe(data);
    expect({ ...Job.Queued() }).toStrictEqual({ tag: "Queued", data: undefined });
  });

  test("keeps each constructor as a property, which works detached", () => {
    const { Running } = Job;
    expect({ ...Job }.Running).toBe(Running);
    expect([{ pid: 1 }].map(Running)).toEqual([Job.Running({ pid: 1 })]);
  });

  test("can be awaited, logged and stringified", async () => {
    expect(await Job).toBe(Job);
    expect(inspect(Job)).toContain("parse");
    expect(String(Job)).toBe("[object Object]");
    expect(Object.keys(JSON.parse(JSON.stringify(Job)))).toEqual(["_"]);
  });

  test.each([
    Symbol.iterator,
    "then",
    "toJSON",
    "$$typeof",
    "__v_raw",
    "__esModule",
    "@@__IMMUTABLE_ITERABLE__@@",
    "asymmetricMatch",
    "nodeType",
  ])("does not answer the probe %p", (probe) => {
    expect(Job[probe]).toBeUndefined();
    expect(probe in Job).toBe(false);
  });
});

test.each([{}, { keys: ["Busy"] }])("given %j, a constructor can be spied on", (options) => {
  const Spied = IronEnum(options);
  const spy = spyOn(Spied, "Busy");
  expect(Spied.Busy(1).toJSON()).toEqual({ tag: "Busy", data: 1 });
  expect(spy.mock.calls).toEqual([[1]]);
  spy.mockRestore();
  expect(Spied.Busy).not.toBe(spy);
});

test.each([{}, { keys: ["Busy"] }])("given %j, Object.assign adds a function", (options) => {
  const Extended = Object.assign(IronEnum(options), { first: () => Extended.Busy(1) });
  expect(Extended.first().toJSON()).toEqual({ tag: "Busy", data: 1 });
});

describe("without keys", () => {
  test("`in` finds a name with a capital before its first use, and adds nothing", () => {
    const Fresh = IronEnum();
    const names = ["Late", "self", "isOk", "~standard", Symbol.iterator];
    expect(names.filter((name) => name in Fresh)).toEqual(["Late"]);
    expect(Object.keys(Fresh)).toEqual(["_"]);
  });

  test("a frozen factory still gives one constructor for each variant", () => {
    const Frozen = Object.freeze(IronEnum());
    expect(Frozen.Late).toBe(Frozen.Late);
    expect(Frozen.Late(1).toJSON()).toEqual({ tag: "Late", data: 1 });
  });

  test.each(["_id", "$ref", "a__b", "nodeTypes", "thenable", "isthen", ""])(
    "%p only looks like a probe or a reserved name",
    (tag) => expect(IronEnum()[tag]().tag).toBe(tag),
  );

  test("there are no keys, and factories share nothing", () => {
    expect(Job._.keys).toBeUndefined();
    expect(Job.Queued).not.toBe(IronEnum({}).Queued);
  });
});

describe("with keys", () => {
  test("there is no Proxy, and no other constructor", () => {
    expect(types.isProxy(KeyedJob)).toBe(false);
    expect(Object.getPrototypeOf(KeyedJob)).toBe(Object.prototype);
    expect(KeyedJob.Other).toBeUndefined();
  });

  test("the keys may be a record, empty, or look like probes", () => {
    expect(IronEnum({ keys: { A: true, B: true } })._.keys).toEqual(["A", "B"]);
    expect(IronEnum({ keys: [] }).A).toBeUndefined();
    expect(IronEnum({ keys: ["__meta"] }).__meta().tag).toBe("__meta");
  });

  test("a later change to the caller's list changes nothing", () => {
    const keys = ["A"];
    const Letters = IronEnum({ keys });
    keys.push("B");
    expect(Letters._.keys).toEqual(["A"]);
  });

  test.each(reservedNames)("%p is refused", (name) => {
    expect(messageOf(() => IronEnum({ keys: ["A", name] }))).toBe(
      `Unexpected variant '${name}': the name is reserved`,
    );
  });
});
