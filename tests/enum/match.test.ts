import { expect, test } from "bun:test";
import { match } from "iron-enum";
import { messageOf, never } from "../support/thrown.js";
import { Job, reservedNames } from "./job.js";

const args = (...all) => all;

test.each([Job.Running({ pid: 7 }), { tag: "Running", data: 0 }])("matches %j", (value) => {
  expect(match(value, { Running: args, _: never })).toEqual([value.data, value]);
  expect(match(value, { Queued: never, _: args })).toEqual([value]);
});

test.each(reservedNames)("the tag %p reaches _ or the error", (tag) => {
  expect(match({ tag, data: 1 }, { _: args })).toEqual([{ tag, data: 1 }]);
  expect(messageOf(() => match({ tag }, {}))).toBe(`No handler for '${tag}' and no '_' fallback`);
});

test("an arm counts if it is named like a part of Object, or is a method of a class", () => {
  class Arms {
    Queued() {
      return 2;
    }
  }
  expect(match({ tag: "valueOf" }, { valueOf: () => 1 })).toBe(1);
  expect(match({ tag: "Queued" }, new Arms())).toBe(2);
});

test.each([null, "Queued", { tag: 1 }])("%j is refused, even with _", (value) => {
  expect(messageOf(() => match(value, { _: never }))).toBe(
    `match expected { tag, data }, got ${JSON.stringify(value)}`,
  );
});
