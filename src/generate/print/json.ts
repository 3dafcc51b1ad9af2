// The type of some JSON.
import type { JsonField, JsonType } from "../plan/types.js";
import { alternatives, braces, brackets, comment, quote, typeKey } from "./text.js";

const printField = ({ name, doc, isOptional, type }: JsonField): string =>
  `${comment(doc)}${typeKey(name)}${isOptional ? "?" : ""}: ${printJson(type)}`.replaceAll(
    " \n",
    "\n",
  );

/** A union or an intersection of one part is that part. */
const bare = (type: JsonType): JsonType =>
  "parts" in type && type.parts.length === 1 && type.parts[0] ? bare(type.parts[0]) : type;

const operand = (type: JsonType): string =>
  "parts" in bare(type) ? `(${printJson(type)})` : printJson(type);

const membersOf = (given: JsonType): JsonType[] => {
  const type = bare(given);
  return type.kind === "union" ? type.parts.flatMap(membersOf) : [type];
};

export const printJson = (given: JsonType): string => {
  const type = bare(given);
  switch (type.kind) {
    case "constant":
      return quote(type.value);
    case "named":
      return type.name;
    case "array":
      return `${operand(type.item)}[]`;
    case "tuple":
      return brackets(type.items.map(printJson));
    case "object":
      return braces(
        [
          ...type.fields.map(printField),
          ...(type.rest ? [`[key: string]: ${printJson(type.rest)}`] : []),
        ],
        ";",
      );
    case "table":
      return braces(
        [`[Key in ${type.keys.map(quote).join(" | ")}]?: ${printJson(type.value)}`],
        ";",
      );
    case "union":
      return alternatives([...new Set(membersOf(type).map(printJson))]);
    case "intersection":
      return type.parts.map(operand).join(" & ");
    default:
      return type.kind;
  }
};
