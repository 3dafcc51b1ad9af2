import { expect, test } from "bun:test";
import { createEnum } from "iron-enum/strings";
import { thrownBy } from "../support/thrown.js";

test("100,000 values work, and the message stays short", () => {
  const Many = createEnum(Array.from({ length: 100_000 }, (_, i) => `value-${i}`));
  expect(Many.names.Value99999).toBe("value-99999");
  expect(thrownBy(() => Many.parse("x".repeat(1 << 20))).message.length).toBeLessThan(250);
});
