import { describe, expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { messageOf, never, throwing, thrownBy } from "../support/thrown.js";
import { Job } from "./job.js";

const args = (...all) => all;
const boom = new Error("boom");

describe.each([
  ["an enum value", Job.Running({ pid: 7 }), "Queued"],
  ["Ok", Ok(0), "Err"],
  ["Err", Err(""), "Ok"],
  ["Some", Some(null), "None"],
  ["None", None(), "Some"],
])("%s", (_, value, other) => {
  const { tag, data } = value;
  const noHandler = `No handler for '${tag}' and no '_' fallback`;

  test("match gives its arm the payload and the value, and _ the value", () => {
    expect(value.match({ [tag]: args, [other]: never, _: never })).toEqual([data, value]);
    expect(value.match({ [other]: never, _: args })).toEqual([value]);
    expect(messageOf(() => value.match({ [other]: never }))).toBe(noHandler);
    expect(thrownBy(() => value.match({ [tag]: throwing(boom) }))).toBe(boom);
  });

  test("matchAsync always gives a promise", async () => {
    expect(await value.matchAsync({ [tag]: () => 1 }).then(args)).toEqual([1]);
    expect(await value.matchAsync({ _: async () => 2 })).toBe(2);
    await expect(value.matchAsync({ [tag]: throwing(boom) })).rejects.toBe(boom);
    await expect(value.matchAsync({})).rejects.toThrow(noHandler);
  });

  test("matchExhaustive gives an unknown tag to onUnknown", () => {
    expect(value.matchExhaustive({ [tag]: args }, never)).toEqual([data, value]);
    expect(value.matchExhaustive({ [other]: never }, args)).toEqual([value]);
    expect(messageOf(() => value.matchExhaustive({ _: never }))).toBe(noHandler);
  });

  test("is and as", () => {
    expect([value.is(tag), value.is(other, tag), value.is(other), value.is()]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(value.as(tag)).toBe(value);
    expect(messageOf(() => value.as(other))).toBe(`Expected '${other}', got ${value}`);
  });

  test("if and ifNot call one callback", () => {
    expect(value.if(tag, args, never)).toEqual([data, value]);
    expect(value.if(other, never, args)).toEqual([value]);
    expect(value.ifNot(other, args, never)).toEqual([value]);
    expect(value.ifNot(tag, never, args)).toEqual([data, value]);
  });

  test.each([undefined, () => {}])("if and ifNot give a flag for the callback %p", (fn) => {
    expect([value.if(tag, fn, fn), value.if(other, fn, fn)]).toEqual([true, false]);
    expect([value.ifNot(tag, fn, fn), value.ifNot(other, fn, fn)]).toEqual([false, true]);
  });

  test.each([null, 0, "", false])("if and ifNot keep the result %p", (result) => {
    expect([value.if(tag, () => result), value.ifNot(other, () => result)]).toEqual([
      result,
      result,
    ]);
  });

  test("is plain data, neither iterable nor thenable", async () => {
    expect(Reflect.ownKeys(value)).toEqual(["tag", "data"]);
    expect(value.toJSON()).toStrictEqual({ tag, data });
    expect(value.toJSON().data).toBe(data);
    expect(Symbol.iterator in value).toBe(false);
    expect(await value).toBe(value);
  });

  test("has the deprecated spellings", () => {
    expect([value.key(), value.payload]).toEqual([tag, data]);
  });
});

test("a value has the mark that compiled matches look for, on its prototype", () => {
  expect(Object.getPrototypeOf(Job.Queued()).$$match).toBe(1);
});
