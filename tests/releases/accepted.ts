// Reads the two lists that a release or a change adds to. CONTRIBUTING.md has their format.
import { readFileSync } from "node:fs";

const linesOf = (file) =>
  readFileSync(`${import.meta.dir}/${file}`, "utf8")
    .split(/\r?\n/)
    .filter((line) => line.trim() && !line.startsWith("#"));

export const commits = linesOf("commits.txt").map((line) => line.trim());

const LINE = /^([\da-f ]+) \| (\w[\w ]*): (.+) \| (corrected|now accepted|upgrading): (.+)$/;

export const accepted = linesOf("accepted.txt").flatMap((line) => {
  const [, releases, part, what, kind, reason] = line.match(LINE) ?? [];
  if (!releases) {
    throw new Error(
      `Expected "commits | part: difference | corrected, now accepted or upgrading: reason", got ${line}`,
    );
  }
  return releases.split(" ").map((commit) => ({ commit, part, what, kind, reason }));
});
