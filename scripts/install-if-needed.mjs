// Installs the dependencies of each folder named if they are missing or older
// than its lock file, so that any npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { modified } from "./modified.mjs";

for (const cwd of process.argv.slice(2)) {
  if (modified(`${cwd}/node_modules/.package-lock.json`) < modified(`${cwd}/package-lock.json`)) {
    // npm reports to stderr, so that stdout holds only what the script itself prints.
    execSync("npm ci --include=dev --no-audit --no-fund", { cwd, stdio: ["ignore", 2, 2] });
  }
}
