// Installs the dependencies of a folder (by default this one) if they are missing
// or older than its lock file, so that any npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const folder = process.argv[2] ?? ".";
const modified = (file) => statSync(`${folder}/${file}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  // npm reports to stderr, so that stdout holds only what the script itself prints.
  execSync("npm ci --include=dev --no-audit --no-fund", { cwd: folder, stdio: ["ignore", 2, 2] });
}
