// What must be known of a whole file before any match in it is rewritten.
import type { Node, Program } from "oxc-parser";
import { isBinding, isVariable, walk } from "./syntax.js";

export interface Survey {
  /** How the file can spell the imported `match`: `"match"`, `"alias"` or `"namespace.match"`. */
  readonly imported: readonly string[];
  /** Each top-level statement, with the names that are declared anywhere in it. */
  readonly declared: ReadonlyMap<Node, ReadonlySet<string>>;
  /** Whether the file shows that it may hold a `let`. One that was lowered to ES5 may not. */
  readonly allowsLet: boolean;
}

/** The globals that the branches use. */
const GLOBALS = ["Object", "Reflect"];

function importedBy(statement: Node): string[] {
  if (statement.type !== "ImportDeclaration" || statement.source.value !== "iron-enum") return [];
  return statement.specifiers.flatMap((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return [`${name}.match`];
    if (specifier.type === "ImportDefaultSpecifier") return [];
    const { imported } = specifier;
    return imported.type === "Identifier" && imported.name === "match" ? [name] : [];
  });
}

const isNewerThanES5 = (node: Node): boolean =>
  node.type === "ArrowFunctionExpression" ||
  (node.type === "Property" && node.method) ||
  (node.type === "VariableDeclaration" && node.kind !== "var");

/** Returns nothing if no name in the file can be trusted. */
export function survey(program: Program): Survey | undefined {
  const declared = new Map<Node, Set<string>>();
  let hasDynamicScope = false;
  let allowsLet = false;

  for (const statement of program.body) {
    const names = new Set<string>();
    declared.set(statement, names);
    walk(statement, undefined, (path) => {
      const { node } = path;
      if (isNewerThanES5(node)) allowsLet = true;
      if (node.type === "WithStatement") hasDynamicScope = true;
      if (node.type !== "Identifier" || !isVariable(path)) return;
      if (node.name === "eval") hasDynamicScope = true;
      if (isBinding(path)) names.add(node.name);
    });
    if (hasDynamicScope || GLOBALS.some((name) => names.has(name))) return;
  }
  return { imported: program.body.flatMap(importedBy), declared, allowsLet };
}
