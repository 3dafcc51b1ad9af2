import { expect, test } from "bun:test";
import { keepErrors } from "iron-enum";
import { createEnum, ZenumsError } from "iron-enum/strings";
import { thrownBy } from "../support/thrown.js";

const Level = createEnum(["debug", "log-only"]);

test("each error has the context of its code", () => {
  expect(thrownBy(() => Level.parse(7)).context).toStrictEqual({
    code: "invalidValue",
    value: 7,
    expected: ["debug", "log-only"],
    receivedType: "number",
  });
  expect(thrownBy(() => createEnum("debug")).context).toStrictEqual({
    code: "notArray",
    receivedType: "string",
  });
  expect(thrownBy(() => createEnum([])).context).toStrictEqual({ code: "emptyArray" });
  const { context, report } = thrownBy(() => createEnum(["x"]));
  expect(report.invalid).toHaveLength(1);
  expect(context).toStrictEqual({ code: "definitionRejected", report });
});

test("an error can be made from a code, a message and a report", () => {
  const { report } = thrownBy(() => createEnum(["x"]));
  const error = new ZenumsError("definitionRejected", "bad", report);
  expect([error.code, error.message, error.report]).toEqual(["definitionRejected", "bad", report]);
  expect(error.context).toStrictEqual({ code: "definitionRejected", report });
});

test("the refused input stays out of JSON", () => {
  const text = JSON.stringify(
    thrownBy(() => Level.parse(1n)),
    keepErrors,
  );
  expect(Object.keys(JSON.parse(text))).toEqual(["name", "message", "code"]);
});

test.each(["constructor", "toString", "__proto__"])("%s is no key", (key) => {
  for (const keys of [Level.names, Level.constants]) {
    expect([key in keys, keys[key]]).toEqual([false, undefined]);
  }
});
