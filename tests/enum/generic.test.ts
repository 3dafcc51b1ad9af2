import { describe, expect, test } from "bun:test";
import { Err, GenericEnum, IronEnum, Ok, Some } from "iron-enum";
import { matchPattern } from "iron-enum/patterns";
import { revive, toPlain } from "iron-enum/plain";
import { KeyedRemote, Remote } from "./remote.js";

describe.each([
  ["Proxy", Remote],
  ["keys", KeyedRemote],
])("the generic %s factory", (_, Remote) => {
  test("makes the values that IronEnum makes", () => {
    expect(Remote.Got(5)).toStrictEqual(IronEnum().Got(5));
    expect(Remote._.parse({ Got: 5 })).toStrictEqual(Remote.Got(5));
  });

  test("has constructors that serve as arms, and values that patterns take", () => {
    const arms = { Ok: Remote.Got, Err: Remote.Failed };
    expect(Err("gone").match(arms)).toStrictEqual(Remote.Failed("gone"));
    expect(matchPattern(Ok(Some(5)).match(arms), { "Got.Some": (n) => n, _: () => 0 })).toBe(5);
  });

  test("revives its values, nested", () => {
    const state = { list: [Remote.Got(Remote.Idle()), Remote.Failed(Some(1))] };
    expect(revive(structuredClone(toPlain(state)), Remote)).toStrictEqual(state);
    expect(JSON.parse(JSON.stringify(state.list[0]), Remote._.reviver)).toStrictEqual(
      state.list[0],
    );
  });
});

test("keys are a list or a record, and shut out other tags", () => {
  expect(KeyedRemote._.keys).toEqual(["Idle", "Got", "Failed"]);
  expect(GenericEnum({ keys: ["Idle"] })._.keys).toEqual(["Idle"]);
  expect(Remote._.keys).toBeUndefined();
  expect(() => KeyedRemote._.parse({ tag: "Loading" })).toThrow("Unexpected variant 'Loading'");
  expect(revive({ tag: "Loading" }, KeyedRemote)).toStrictEqual({ tag: "Loading" });
  expect(() => GenericEnum({ keys: ["then"] })).toThrow("the name is reserved");
});
