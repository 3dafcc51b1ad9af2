import { expect, test } from "bun:test";
import { IronEnum } from "iron-enum";
import { Enum, NonExhaustiveMatcherError, Variant } from "iron-enum/algebraic";
import { messageOf, never, thrownBy } from "../support/thrown.js";

class ReplyVariants {
  Done = Variant();
  Waiting = null;
}
const Reply = Enum.factory(ReplyVariants);
const args = (...all) => all;

test("constructors make fresh bare objects, which IronEnum can parse", () => {
  expect([Reply.Done("yes"), Reply.Waiting("ignored")]).toStrictEqual([
    { Done: "yes" },
    { Waiting: null },
  ]);
  expect(Reply.Waiting()).not.toBe(Reply.Waiting());
  expect(IronEnum()._.parse(Reply.Done(1)).toJSON()).toEqual({ tag: "Done", data: 1 });
});

test("a constructor gives null for no argument, and refuses undefined", () => {
  expect(Reply.Done()).toStrictEqual({ Done: null });
  expect(messageOf(() => Reply.Done(undefined))).toBe("The payload of 'Done' cannot be undefined");
});

test("a message stays short, and reads no more of a value than it shows", () => {
  const long = "x".repeat(10_000);
  let read = 0;
  const items = Array.from({ length: 10_000 }, () => ({ toJSON: () => ++read }));
  const Long = Enum.factory(
    class {
      [long] = Variant();
    },
  );
  for (const fail of [
    () => Long[long](undefined),
    () => Enum.match({ [long]: long }, {}),
    () => Enum.match({ Done: items }, {}),
    () => Enum.mutate({}, { Done: items, Waiting: items }),
  ]) {
    expect(messageOf(fail).length).toBeLessThan(160);
  }
  expect(read).toBeLessThan(200);
});

test("a factory is built once for each class, and refuses reserved names", () => {
  expect(Enum.factory(ReplyVariants)).toBe(Reply);
  expect(() =>
    Enum.factory(
      class {
        _ = null;
      },
    ),
  ).toThrow("'_': the name is reserved");
});

test.each([0, "", false, null, Number.NaN])("the payload %p reaches its own arm", (payload) => {
  expect(
    Enum.match({ Waiting: undefined, Done: payload }, { Waiting: never, Done: args, _: never }),
  ).toEqual([payload]);
});

test.each([
  { Waiting: null },
  { Other: 1 },
  { constructor: 1 },
  { _: 1 },
  {},
  { Done: 1, Waiting: null },
  null,
])("%j reaches _ or the error", (value) => {
  expect(Enum.match(value, { Done: never, undefined: never, _: args })).toEqual([value]);
  const error = thrownBy(() => Enum.match(value, { Done: never }));
  expect(error).toBeInstanceOf(NonExhaustiveMatcherError);
  expect(`${error}`).toBe(
    `NonExhaustiveMatcherError: No handler for ${JSON.stringify(value)} and no '_' fallback`,
  );
});

test("mutate changes the variant or the payload in place, even to itself", () => {
  const reply = Reply.Waiting();
  for (const next of [Reply.Done(1), Reply.Done(2), Reply.Waiting()]) {
    Enum.mutate(reply, next);
    Enum.mutate(reply, reply);
    expect(reply).toStrictEqual(next);
  }
});

test("a mutate that fails loses nothing", () => {
  const reply = Object.preventExtensions(Reply.Done(1));
  expect(messageOf(() => Enum.mutate(reply, {}))).toBe("Expected an object with one key, got {}");
  expect(() => Enum.mutate(reply, JSON.parse('{"__proto__":{}}'))).toThrow("reserved");
  expect(() => Enum.mutate(reply, Reply.Waiting())).toThrow(TypeError);
  expect(reply).toStrictEqual({ Done: 1 });
});
