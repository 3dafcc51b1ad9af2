// Builds dist/ unless it is newer than its sources: a git install runs `prepare` twice.
import { readdirSync } from "node:fs";
import { modified } from "./modified.mjs";

// A folder's time changes when a file in it is deleted.
const inSrc = readdirSync("src", { recursive: true }).map((path) => `src/${path}`);
const sources = [
  "src",
  ...inSrc,
  "package.json",
  "tsconfig.json",
  "scripts/build.mjs",
  "tsup.config.ts",
];

// The build writes the `.d.cts` files in its last step.
const built = modified("dist/index.d.cts");
if (sources.some((source) => modified(source) >= built)) await import("./build.mjs");
