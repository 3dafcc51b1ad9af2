import { describe, expect, test } from "bun:test";
import { IronEnum, Ok, Option, Result, Some } from "iron-enum";
import { messageOf } from "../support/thrown.js";
import { bothFactories, Job, KeyedJob, reservedNames } from "./job.js";

describe.each(bothFactories)("the %s factory", (_, Job) => {
  const running = Job.Running({ pid: 7 });

  test.each(["parse", "fromJSON"])("%s reads both forms, and live values", (name) => {
    const read = Job._[name];
    expect(read({ tag: "Running", data: { pid: 7 } })).toStrictEqual(running);
    expect(read({ Running: { pid: 7 } })).toStrictEqual(running);
    expect(read(running)).toStrictEqual(running);
    expect(read(JSON.parse(JSON.stringify(Job.Queued())))).toStrictEqual(Job.Queued());
  });

  test.each([
    [null, "null"],
    [undefined, "undefined"],
    [7, "7"],
    [["Queued"], '["Queued"]'],
    [{}, "{}"],
    [{ data: 1 }, '{"data":1}'],
    [{ tag: 1 }, '{"tag":1}'],
    [{ tag: "Running", pid: 7 }, '{"tag":"Running","pid":7}'],
    [{ Queued: null, Running: null }, '{"Queued":null,"Running":null}'],
    ["Q", '"Q" (call JSON.parse first)'],
    ['{"tag":"Queued"}', '"{\\"tag\\":\\"Queued\\"}" (call JSON.parse first)'],
  ])("parse refuses %j", (input, got) => {
    expect(messageOf(() => Job._.parse(input))).toBe(
      `Expected { tag, data } or { [tag]: data }, got ${got}`,
    );
  });

  test.each(reservedNames)("parse refuses the reserved tag %p in both forms", (tag) => {
    for (const input of [{ tag }, { [tag]: {} }]) {
      expect(messageOf(() => Job._.parse(input))).toBe(
        `Unexpected variant '${tag}': the name is reserved`,
      );
    }
  });

  test("the reviver works at any depth, and leaves other objects alone", () => {
    const others = [
      null,
      "a",
      { tag: "Queued", id: 1 },
      { Queued: 1 },
      { tag: 1 },
      { tag: "then" },
    ];
    const state = { jobs: [Job.Queued(), Job.Running({ pid: 7, next: running })], others };
    expect(JSON.parse(JSON.stringify(state), Job._.reviver)).toStrictEqual(state);
  });
});

test.each(["Paused", "running"])("with keys, the tag %p is refused", (tag) => {
  expect(messageOf(() => KeyedJob._.parse({ tag }))).toBe(
    `Unexpected variant '${tag}': expected one of ["Queued","Running","Failed"]`,
  );
  expect(JSON.parse(`{"tag":"${tag}"}`, KeyedJob._.reviver)).toStrictEqual({ tag });
});

test("a megabyte of input makes a short message", () => {
  const tag = "x".repeat(1 << 20);
  const uses = [
    () => KeyedJob._.parse({ tag }),
    () => Job._.parse(tag),
    () => Job._.parse({ tag }).match({}),
    () => Job._.parse({ tag, data: tag }).as("Queued"),
  ];
  for (const use of uses) expect(messageOf(use)).toMatch(/^.{1,50}x{99,100}\.\.\..{0,110}$/);
});

test("parsing never grows a factory", () => {
  const Open = IronEnum();
  expect(Open._.parse({ tag: "New" }).tag).toBe("New");
  JSON.parse('{"tag":"Newer"}', Open._.reviver);
  expect([...Object.keys(Open), ...Object.keys(Object.getPrototypeOf(Open))]).toEqual(["_"]);
});

describe("a reviver", () => {
  test.each([Some(1), Ok(1), Job.Running({ pid: 7 })])(
    "leaves a live value alone, case %#",
    (value) => {
      for (const factory of [Job, KeyedJob, Result(), Option()]) {
        expect(factory._.reviver("", value)).toBe(value);
      }
    },
  );

  test("takes the value alone, and ignores what follows a key and a value", () => {
    const text = '{"jobs":[{"tag":"Queued"}]}';
    expect(JSON.parse(text, (_, value) => Job._.reviver(value))).toStrictEqual({
      jobs: [Job.Queued()],
    });
    expect(Job._.reviver("key", 1, { source: "1" })).toBe(1);
    expect(Job._.reviver("key", undefined)).toBeUndefined();
  });
});
