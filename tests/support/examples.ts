// Finds the examples in the docs and the doc comments, and turns the results
// that they show into checks. CONTRIBUTING.md describes the notation.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { root } from "./sandbox.js";

/** The fenced blocks of a Markdown file, or of a source file's doc comments. */
export function excerptsOf(file, checkout = root) {
  const text = readFileSync(`${checkout}/${file}`, "utf8");
  const prose = file.endsWith(".md") ? text : text.replace(/^ *\* ?/gm, "");
  return [...prose.matchAll(/(?:^<!-- from (\S+) -->\n+)?^```(\w*)\n(.*?)^```$/gms)].map(
    ([, source, language, code]) => ({ source, language, code }),
  );
}

const CLAIM = /\/\/ (=>|throws|type:) (.*)/;

/** Rewrites each statement that is followed by a claim, so that it checks the claim. */
export function withChecks(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  let checked = 0;
  const statements = source.statements.map((statement) => {
    const text = statement.getText(source);
    const [, kind, claim] =
      code.slice(statement.end).match(new RegExp(`^\\s*${CLAIM.source}`)) ?? [];
    const comments = code.slice(statement.pos, statement.getStart(source));
    if (!kind) return comments + text;

    checked++;
    const declares = ts.isVariableStatement(statement);
    const subject = (
      declares ? statement.declarationList.declarations[0].name : statement.expression
    ).getText(source);
    const check = {
      "=>": `docs.equal(${subject}, ${claim});`,
      throws: `await docs.throws(async () => ${subject}, ${JSON.stringify(claim)});`,
      "type:": `docs.typeOf(${subject}).toEqualTypeOf<${claim}>();`,
    }[kind];
    return `${comments}${declares ? text : ""} ${check}`;
  });

  const claims = code.split("\n").filter((line) => CLAIM.test(line)).length;
  if (checked !== claims) throw new Error(`A claim follows no top-level statement in:\n${code}`);
  return `import * as docs from "./checks.js";\n${statements.join("")}`;
}

export const checksModule = `
  import assert from "node:assert";
  export { expectTypeOf as typeOf } from "expect-type";
  export const equal = (actual: unknown, expected: unknown) => assert.deepStrictEqual(actual, expected);
  export const throws = (run: () => Promise<unknown>, text: string) =>
    assert.rejects(run, (error: Error) => error.message.includes(text));`;
