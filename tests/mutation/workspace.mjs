// Stryker makes no mutant inside an expression that is cast, so it works on a copy without casts.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";

/** Puts spaces in place of each `as T`, so that lines and columns stay right. */
function withoutCasts(file) {
  let text = readFileSync(file, "utf8");
  const visit = (node) => {
    if (ts.isAsExpression(node)) {
      const [start, end] = [node.expression.end, node.end];
      text = text.slice(0, start) + text.slice(start, end).replace(/\S/g, " ") + text.slice(end);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return text;
}

/** Copies the checkout to a temporary folder, and returns that. */
export function makeWorkspace() {
  const folder = mkdtempSync(join(tmpdir(), "iron-enum-"));
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { encoding: "utf8" }).split("\0").filter(Boolean);
  for (const file of [...files, "dist"]) {
    cpSync(file, join(folder, file), { recursive: true });
    if (file.startsWith("src/")) writeFileSync(join(folder, file), withoutCasts(file));
  }
  for (const path of ["node_modules", "tests/node_modules"]) {
    symlinkSync(resolve(path), join(folder, path));
  }
  return folder;
}
