// All that a release let a program name: each export, its members, and its type arguments.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

const { Alias, Type, Value, Namespace } = ts.SymbolFlags;

/** `Box<T, U = never>` gives `Box<_>` and `Box<_, _>`. */
function instancesOf(name, { declarations }) {
  const parameters = declarations.flatMap(({ typeParameters }) => typeParameters ?? []);
  const counts = Array.from({ length: parameters.length + 1 }, (_, count) => count);
  return counts
    .filter((count) => parameters.slice(count).every((parameter) => parameter.default))
    .map((count) => (count === 0 ? name : `${name}<${Array(count).fill("_").join(", ")}>`));
}

function declaredIn(file, program) {
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.every((node) => !node.getSourceFile().fileName.includes("/node_modules/"));
  // A symbol's member has a name that differs in each program.
  const membersOf = (owner, type) =>
    checker
      .getPropertiesOfType(type)
      .filter(isOurs)
      .map(({ name }) => `${owner}.${name.replace(/@\d+$/, "")}`);
  const exportsOf = (module, prefix) =>
    checker.getExportsOfModule(module).flatMap((exported) => {
      const name = prefix + exported.name;
      const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported;
      const names = [];
      if (symbol.flags & Value)
        names.push(name, ...membersOf(name, checker.getTypeOfSymbol(symbol)));
      if (symbol.flags & Type) {
        const members = membersOf(name, checker.getDeclaredTypeOfSymbol(symbol));
        names.push(...[...instancesOf(name, symbol), ...members].map((each) => `type ${each}`));
      }
      if (symbol.flags & Namespace) names.push(...exportsOf(symbol, `${name}.`));
      return names;
    });
  return exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file)), "");
}

/** The names that each of these entries declares. */
function declaredBy(files) {
  const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const program = ts.createProgram(files.filter(existsSync), options);
  return files.map((file) => (existsSync(file) ? declaredIn(file, program) : []));
}

export async function names({ entries, was, now }) {
  const sources = entries.map(({ path }) => `${was}/src/${path}/index.ts`);
  const before = declaredBy(sources);
  const after = declaredBy(entries.map(({ path }) => `${now}/dist/${path}/index.d.ts`));
  const differences = [];

  for (const [index, { name }] of entries.entries()) {
    const compare = (released, today, where) => {
      if (released.length === 0) throw new Error(`${name} had no exports`);
      for (const each of released.filter((each) => !today.includes(each))) {
        differences.push([`${name} lacks ${each} ${where}`, ""]);
      }
    };
    const values = Object.keys(await import(sources[index]));
    compare(before[index], after[index], "in its types");
    compare(values, Object.keys(await import(Bun.resolveSync(name, `${now}/user`))), "on import");
    compare(values, Object.keys(createRequire(`${now}/user/`)(name)), "on require");
  }
  return differences;
}
