// Tests the yes and no cells of the README's comparison. A yes is shown by a program that works.
// A no is shown by a library that exports nothing of the kind, so a new release can overturn it.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as effect from "effect";
import * as neverthrow from "neverthrow";
import * as trueMyth from "true-myth";
import * as tsPattern from "ts-pattern";
import * as core from "../dist/index.js";
import * as patterns from "../dist/patterns/index.js";
import * as plain from "../dist/plain/index.js";
import * as serde from "../dist/serde/index.js";
import { build as buildGenerated } from "./generate/works.js";

const { Data, Effect, Match } = effect;
const libraries = {
  "iron-enum": [core, core.Result, core.AsyncResult, patterns, plain, serde],
  neverthrow: [neverthrow, neverthrow.Result, neverthrow.ResultAsync],
  "ts-pattern": [tsPattern, tsPattern.P],
  "true-myth": [trueMyth, trueMyth.result, trueMyth.maybe, trueMyth.task, trueMyth.toolbelt],
  Effect: [effect, Data, Effect, Match, effect.Result, effect.Option, effect.Schema],
};

const nested = { tag: "A", data: { tag: "B", data: 1 } };
const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** A call that fails the first time, and then gives 1. */
function flaky(fail, succeed) {
  let calls = 0;
  return () => (calls++ ? succeed(1) : fail("busy"));
}

// Each program must give 1.
const rows = {
  "Constructors for your own enums": {
    absent: /enum|union/i,
    except: ["union"], // ts-pattern's or-pattern
    "iron-enum": () => core.IronEnum().On(1).data,
    Effect: () => Data.taggedEnum().On({ level: 1 }).level,
  },
  "`Result`": {
    absent: /^result$/i,
    "iron-enum": () => core.Ok(1).unwrap(),
    neverthrow: () => neverthrow.ok(1).value,
    "true-myth": () => trueMyth.result.ok(1).value,
    Effect: () => effect.Result.getOrThrow(effect.Result.succeed(1)),
  },
  "`Option`": {
    absent: /^(option|maybe)$/i,
    "iron-enum": () => core.Some(1).unwrap(),
    "true-myth": () => trueMyth.maybe.just(1).value,
    Effect: () => effect.Option.getOrThrow(effect.Option.some(1)),
  },
  "Rust's `?`, by generators": {
    absent: /^(gen|safeTry|do)$/i,
    "iron-enum": () =>
      core.Result.gen(function* () {
        return core.Ok(yield* core.Ok(1).try());
      }).unwrap(),
    neverthrow: () =>
      neverthrow.safeTry(function* () {
        return neverthrow.ok(yield* neverthrow.ok(1));
      }).value,
    Effect: () =>
      Effect.runSync(
        Effect.gen(function* () {
          return yield* Effect.succeed(1);
        }),
      ),
  },
  "Nested patterns": {
    absent: /pattern/i,
    "iron-enum": () => patterns.matchPattern(nested, { "A.B": (n) => n }),
    "ts-pattern": () =>
      tsPattern
        .match(nested)
        .with({ data: { tag: "B" } }, () => 1)
        .exhaustive(),
    Effect: () =>
      Match.value(nested).pipe(
        Match.when({ data: { tag: "B" } }, () => 1),
        Match.exhaustive,
      ),
  },
  "Patterns with guards, on any shape": {
    absent: /^(when|guard)/i,
    "ts-pattern": () =>
      tsPattern
        .match({ n: 2 })
        .with({ n: tsPattern.P.when((n) => n > 1) }, () => 1)
        .run(),
    Effect: () =>
      Match.value({ n: 2 }).pipe(
        Match.when({ n: (n) => n > 1 }, () => 1),
        Match.exhaustive,
      ),
  },
  "Retries built in": {
    absent: /retr(y|ies)/i,
    "true-myth": async () =>
      (await trueMyth.task.withRetries(flaky(trueMyth.task.reject, trueMyth.task.resolve))).value,
    Effect: () =>
      Effect.runSync(
        Effect.retry(Effect.suspend(flaky(Effect.fail, Effect.succeed)), { times: 1 }),
      ),
  },
  "Nested results back from JSON, with no schema": {
    absent: /^revive/i,
    "iron-enum": () =>
      plain
        .revive(viaJson([core.Ok(core.Some(1))]))[0]
        .unwrap()
        .unwrap(),
  },
  "serde's four enum layouts, by name": {
    absent: /serde/i,
    "iron-enum": () =>
      serde
        .createSerdeEnum({ On: serde.unchecked() }, { tag: "t", content: "c" })
        .decode({ t: "On", c: 1 })
        .unwrap().data,
  },
  "Checked codecs from a JSON Schema": {
    absent: /json.?schema|generate/i,
    "iron-enum": async () => {
      await buildGenerated();
      const { Location0 } = await import("./generate/api.js");
      return Location0.decode({ path: "a", line: 1 }).unwrap().line;
    },
    Effect: () => {
      const document = effect.JsonSchema.fromSchemaDraft2020_12({ type: "integer" });
      const schema = effect.SchemaRepresentation.fromJsonSchemaDocument(document);
      return effect.Schema.decodeUnknownSync(schema)(1);
    },
  },
};

const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
const table = readme.split("\n").map((line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim()),
);
const [, ...columns] = table.find((cells) => cells.includes("neverthrow"));
const claims = table
  .filter((cells) => cells.includes("yes"))
  .flatMap(([row, ...cells]) => cells.map((cell, index) => [row, columns[index], cell]));

test("the README has each row", () => {
  expect([...new Set(claims.map(([row]) => row))].sort()).toEqual(Object.keys(rows).sort());
});

test.each(claims)("%s in %s: %s", async (row, library, cell) => {
  const { absent, except = [], [library]: program } = rows[row];
  if (cell === "yes") return expect(await program()).toBe(1);
  const names = libraries[library].flatMap((exports) => Object.keys(exports));
  expect(names.filter((name) => absent.test(name) && !except.includes(name))).toEqual([]);
  expect(program).toBeUndefined();
});
