// The text of a whole module.
import type { Declaration, ModulePlan } from "../plan/types.js";
import { printCodec } from "./codecs.js";
import { preambleFor } from "./preamble.js";
import { comment } from "./text.js";
import { printType, printVariants } from "./types.js";
import { namesUsedBy } from "./uses.js";

/** A bundler drops an unused definition only if it knows that all the calls in it are pure. */
const pure = (codec: string): string =>
  `/* @__PURE__ */ (() =>\n  ${codec.replaceAll("\n", "\n  ")})()`;

const printDeclaration = (declaration: Declaration): string => {
  const start = `${comment(declaration.doc)}export type ${declaration.name}`;
  const constant = (type: string): string =>
    `export const ${declaration.name}: ${type} = ${pure(printCodec(declaration.codec))};`;
  if (declaration.kind === "type") {
    return `${start} = ${printType(declaration.codec)};\n${constant(`SerdeCodec<${declaration.name}>`)}`;
  }
  const { variantsName, codec } = declaration;
  return [
    `${start} = EnumOf<${variantsName}>;`,
    `export type ${variantsName} = ${printVariants(codec)};`,
    constant(`SerdeEnum<${variantsName}>`),
  ].join("\n");
};

export const printModule = ({ declarations }: ModulePlan): string => {
  const preamble = preambleFor(namesUsedBy(declarations));
  return `${[...preamble, ...declarations.map(printDeclaration)].join("\n\n")}\n`;
};
