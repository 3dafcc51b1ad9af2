import { describe, expect, test } from "bun:test";
import { nest } from "../support/property.js";
import { bothVersions } from "./versions.js";

describe.each(bothVersions)("%s", (_, z, { createZodEnum }) => {
  const Tree = createZodEnum({ Leaf: z.void(), Node: z.array(z.lazy(() => Tree.valueSchema)) });

  test("very deep input is an Err", () => {
    const deep = nest(100_000, (node) => ({ tag: "Node", data: [node] }), { tag: "Leaf" });
    expect(Tree.safeParse(deep).unwrapErr().issues).toMatchObject([
      { path: [], message: expect.stringContaining("too deeply") },
    ]);
    expect(Tree["~standard"].validate(deep).issues[0].message).toContain("too deeply");
  });

  test("input with 2 ** 100 paths, or with many bytes, gets a short message", () => {
    for (const part of [nest(100, (part) => [part, part], 0), new Uint8Array(200_000_000)]) {
      for (const input of [part, { tag: part }, { Lost: part }, { Leaf: part }]) {
        expect(Tree.safeParse(input).unwrapErr().message.length).toBeLessThan(200);
      }
      expect(Tree.valueSchema.safeParse(part).success).toBe(false);
    }
  });
});
