// Times `npm install` from git, for each commit named, in turns: `node bench/install.js HEAD HEAD~1`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROUNDS = 3;
const root = new URL("..", import.meta.url);
const names = process.argv.length > 2 ? process.argv.slice(2) : ["HEAD"];

function secondsFor(name) {
  const commit = execFileSync("git", ["rev-parse", name], { cwd: root, encoding: "utf8" }).trim();
  const cwd = mkdtempSync(join(tmpdir(), "iron-enum-"));
  try {
    writeFileSync(join(cwd, "package.json"), "{}");
    const start = performance.now();
    execFileSync(
      "npm",
      ["install", "--silent", "--no-audit", "--no-fund", `git+${root}#${commit}`],
      { cwd },
    );
    return ((performance.now() - start) / 1000).toFixed(1);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

// Round 0 fills npm's cache.
for (let round = 0; round <= ROUNDS; round++) {
  const times = names.map((name) => `${name} ${secondsFor(name)} s`);
  if (round) console.log(times.join(", "));
}
