// Holds today's packed package to the two promises: programs keep working, and stored data keeps
// opening. Each part compares it with a release, and gives a `[what, detail]` for each difference.
import { describe, expect, test } from "bun:test";
import { read } from "../docs/programs.js";
import { accepted, commits } from "./accepted.js";
import { blocks } from "./programs/blocks.js";
import { docs } from "./programs/docs.js";
import { examples } from "./programs/examples.js";
import { generated } from "./programs/generated.js";
import { names } from "./programs/names.js";
import { typeTests } from "./programs/type-tests.js";
import { unitTests } from "./programs/unit-tests.js";
import { releaseAt } from "./release.js";
import { errors } from "./stored/errors.js";
import { serde } from "./stored/serde.js";
import { values } from "./stored/values.js";

const parts = {
  tests: unitTests,
  types: typeTests,
  docs,
  examples,
  generated,
  names,
  blocks,
  values,
  errors,
  serde,
};

/** Enough to see what went wrong, where one fault spoils thousands of random cases. */
const SHOWN = 25;

// The newest has the longest jobs, which would leave a core idle if they came last.
describe.each(commits.toReversed())("against %s", (commit) => {
  const release = releaseAt(commit);

  test.concurrent.each(Object.keys(parts))(
    "the differences in %s are the accepted",
    async (part) => {
      const found = Map.groupBy(await parts[part](release), ([what]) => what);
      const listed = accepted
        .filter((line) => line.commit === commit && line.part === part)
        .map(({ what }) => what);
      const unlisted = [...found].filter(([what]) => !listed.includes(what));
      const faults = [
        ...listed
          .filter((what) => !found.has(what))
          .map((what) => `No longer occurs: ${part}: ${what}`),
        ...unlisted.slice(0, SHOWN).map(([what, all]) => {
          const [shortest] = all.map(([, detail]) => detail).sort((a, b) => a.length - b.length);
          return `Not accepted, ${all.length}×: ${commit} | ${part}: ${what}\n${shortest}`;
        }),
      ];
      if (unlisted.length > SHOWN) faults.push(`And ${unlisted.length - SHOWN} more`);
      if (faults.length > 0) throw new Error(faults.join("\n\n"));
    },
  );
});

test("each accepted difference is of a release and a part that are checked", () => {
  const strays = accepted.filter(({ commit, part }) => !commits.includes(commit) || !parts[part]);
  expect(strays).toEqual([]);
});

test('each reason "upgrading" is the first cell of a row of that table', () => {
  const [, section] = read("docs/migration.md").split("\n## Upgrading\n");
  const rows = [...section.matchAll(/^\| (.*?) +\|/gm)].map(([, cell]) =>
    cell.replace(/\[(.*?)\]\(.*?\)/g, "$1"),
  );
  const reasons = accepted.filter(({ kind }) => kind === "upgrading").map(({ reason }) => reason);
  expect(reasons.filter((reason) => !rows.includes(reason))).toEqual([]);
});
