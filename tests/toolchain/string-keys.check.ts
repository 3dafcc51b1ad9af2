import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { toConstKey, toNameKey } from "iron-enum/strings";
import { compilers, mustRun, projectWith, strictOptions } from "../support/sandbox.js";

const madeOf = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength, size: "max" });
const values = await fc.sample(
  fc.oneof(madeOf("abzABZ09-", 12), madeOf("AZ9_", 5), madeOf("amMN5_", 80)),
  {
    seed: 1,
    numRuns: 500,
  },
);

test.each(["5.0", "7"])(
  "on TypeScript %s, the keys in the types are those at run time",
  (version) => {
    const claims = values.map((value) => {
      const keys = JSON.stringify([toConstKey(value), toNameKey(value)]);
      return `true satisfies Same<[ConstKey<"${value}">, NameKey<"${value}">], ${keys}>;`;
    });
    const folder = projectWith({
      "tsconfig.json": { compilerOptions: strictOptions },
      "keys.ts": `import type { ConstKey, NameKey } from "iron-enum/strings";
      type Same<A, B> = [A, B] extends [B, A] ? true : A;
      ${claims.join("\n")}`,
    });
    expect(mustRun(compilers[version], folder)).toBe("");
  },
);
