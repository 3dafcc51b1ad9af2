// Holds the table "Missing or none" of the reference to the code, cell by cell.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as core from "iron-enum";
import * as entry from "iron-enum/serde";
import { z } from "zod";
import { evaluatorIn } from "../releases/stored/compare.js";

const { lazy, struct } = entry;
const evaluate = evaluatorIn({ ...core, ...entry, z, d: z.int() });

const page = readFileSync(`${import.meta.dir}/../../docs/rust-reference.md`, "utf8");
const [, section] = page.split(/^### (?:Missing or none|Flatten)$/m);
const [, , ...rows] = section
  .match(/^\|.*\|$/gm)
  .map((line) => line.replaceAll("`", "").split("|").slice(1, -1))
  .map((cells) => cells.map((cell) => cell.trim()));

/** What a cell such as "null; named: left out" says, where the remarks `applying` count. */
function claimOf(cell, applying) {
  const [, usual, remark, other] = cell.match(/^(.*?)(?:; (skipping|named): (.*))?$/);
  return applying.includes(remark) ? other : usual;
}

test("the table has each builder that bears on a missing field", () => {
  const builders = rows.map(([description]) => description.split("(")[0]);
  expect(builders).toEqual(
    expect.arrayContaining(["option", "nullable", "optional", "required", "withDefault"]),
  );
});

describe.each([
  [false, []],
  [true, ["skipping"]],
  [["a"], ["skipping", "named"]],
])("with skipNone: %j", (skipNone, applying) => {
  test.each(rows)("%s", (description, ifMissing, ifNull, none, written) => {
    for (const a of [evaluate(description), lazy(() => evaluate(description))]) {
      const codec = struct({ a }, { skipNone });
      const expectRead = (json, cell) => {
        const claim = claimOf(cell, applying);
        const result = codec.decode(json);
        if (claim === "error") expect(result.unwrapErr().path).toEqual(["a"]);
        else expect(result.unwrap().a).toStrictEqual(evaluate(claim));
      };
      expectRead({}, ifMissing);
      expectRead({ a: null }, ifNull);
      if (none === "") continue;
      const claim = claimOf(written, applying);
      expect(codec.encode({ a: evaluate(none) })).toStrictEqual(
        claim === "left out" ? {} : { a: evaluate(claim) },
      );
    }
  });
});
