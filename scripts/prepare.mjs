// Builds dist/ unless it is newer than its sources: a git install runs `prepare` twice.
import { readdirSync, statSync } from "node:fs";

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// A folder's time changes when a file in it is deleted.
const inSrc = readdirSync("src", { recursive: true }).map((path) => `src/${path}`);
const sources = ["src", ...inSrc, "package.json", "tsconfig.json", "scripts/build.mjs"];

// The build writes the `.d.cts` files in its last step.
const built = modified("dist/index.d.cts");
if (sources.some((source) => modified(source) >= built)) await import("./build.mjs");
