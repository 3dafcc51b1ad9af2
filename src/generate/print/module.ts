// The text of a whole module.
import type { Declaration, ModulePlan, Names } from "../plan/types.js";
import { printCodec } from "./codecs.js";
import { printJson } from "./json.js";
import { preambleFor } from "./preamble.js";
import { alias, comment } from "./text.js";
import { printType, printVariants } from "./types.js";
import { namesUsedBy } from "./uses.js";

/** A bundler drops an unused definition only if it knows that all the calls in it are pure. */
const pure = (codec: string): string =>
  `/* @__PURE__ */ (() =>\n  ${codec.replaceAll("\n", "\n  ")})()`;

const printTypes = (declaration: Declaration, names: Names): string[] => {
  if (declaration.kind === "type")
    return [alias(declaration.name, printType(declaration.codec, names))];
  const { name, variantsName, codec } = declaration;
  return [alias(name, `EnumOf<${variantsName}>`), alias(variantsName, printVariants(codec, names))];
};

const printDeclaration = (declaration: Declaration, names: Names): string => {
  const { name, doc, codec, json } = declaration;
  const start =
    declaration.kind === "enum" ? `SerdeEnum<${declaration.variantsName}` : `SerdeCodec<${name}`;
  const value = pure(printCodec(codec, names));
  // The builders do not know the type of their JSON.
  const ending = json
    ? [
        alias(json.name, printJson(json.type)),
        `export const ${name} = ${value} as ${start}, ${json.name}>;`,
      ]
    : [`export const ${name}: ${start}> = ${value};`];
  return comment(doc) + [...printTypes(declaration, names), ...ending].join("\n");
};

export const printModule = ({ declarations, names }: ModulePlan): string => {
  const preamble = preambleFor(namesUsedBy(declarations), names);
  return `${[...preamble, ...declarations.map((each) => printDeclaration(each, names))].join("\n\n")}\n`;
};
