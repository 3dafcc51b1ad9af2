// The fastest compiler. tests/toolchain/types.check.ts runs the others.
import { expect, test } from "bun:test";
import { compileTypeTests } from "./compile.js";

test("the type tests pass on TypeScript 7", () => {
  expect(compileTypeTests("7")).toBe("");
});
