import { expect, test } from "bun:test";
import { lazy, list } from "iron-enum/serde";
import { nest } from "../support/property.js";
import { messageOf } from "../support/thrown.js";

test("a value that is too deep for the stack is refused, and leaves nothing behind", () => {
  const Lists = list(lazy(() => Lists));
  expect(messageOf(() => Lists.encode(nest(100_000, (part) => [part], [])))).toStartWith(
    "serde: cannot encode a value that is nested too deeply or holds itself, at 0.0.0",
  );
  const shared = [];
  shared.push(shared);
  expect(messageOf(() => Lists.encode(shared))).toBe(
    "serde: cannot encode a value that holds itself: 0 leads back to the top",
  );
});
