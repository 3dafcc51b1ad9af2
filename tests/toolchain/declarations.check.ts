// An export is for good, so each new one shows as a line of this test's snapshot.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { root } from "../support/sandbox.js";

const { exports } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
const entries = Object.entries(exports).flatMap(([name, files]) =>
  files.import ? [[name, `${root}/${files.import.types}`]] : [],
);

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const ofRoot = new Set(exportsOf(entries[0][1]).map(resolved));

/** The text of the exported declarations, and of all others of this package that they mention. */
function declarationsOf(file) {
  const symbols = new Set(exportsOf(file).map(resolved));
  const texts = [];
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && !ofRoot.has(resolved(symbol))) symbols.add(resolved(symbol));
    node.forEachChild(visit);
  };
  for (const { declarations = [] } of symbols) {
    for (const node of declarations) {
      const source = node.getSourceFile();
      const isTopLevel = node.parent === source || ts.isVariableDeclaration(node);
      if (!isTopLevel || !source.fileName.startsWith(`${root}/dist/`)) continue;
      texts.push(
        printer
          .printNode(ts.EmitHint.Unspecified, node, source)
          .replace(/^(export )?(declare )?/, ""),
      );
      visit(node);
    }
  }
  return texts.sort();
}

test.each(entries)("the exports of %s", (_, file) => {
  const names = exportsOf(file).map(({ name }) => name);
  expect(names.sort().join("\n")).toMatchSnapshot();
});

test.each(entries)("the declarations of %s have no any", (_, file) => {
  expect(declarationsOf(file).join("\n")).not.toMatch(/\bany\b(?!<)/);
});
