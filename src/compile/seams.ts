// Keeps new text from joining the code around it. The rule: wherever what came before could be
// continued, new text opens with a name, set off by a space. Other openings are not safe there: a
// parenthesis would make a call, and a brace would be the body of a `declare function`.
import type { Node } from "oxc-parser";
import type { Part } from "./output.js";

/** Characters that never make one token with a neighbour. */
const STANDS_ALONE = /[\s()[\]{},;]/;

/** What to print between two pieces of text. */
export function gapBetween(before: string, after: string): string {
  const meeting = before.slice(-1) + after.slice(0, 1);
  return meeting.length < 2 || STANDS_ALONE.test(meeting) ? "" : " ";
}

/**
 * The position in a node, if any, where an operand follows something that could be called. Only two
 * things can be: the statement before, and type arguments, as TypeScript may read `lo < hi, max >`.
 */
export function looseEndIn(node: Node): number | undefined {
  if (node.type === "ExpressionStatement") return node.start;
  const followsAngle = node.type === "BinaryExpression" && node.operator.endsWith(">");
  return followsAngle ? node.right.start : undefined;
}

/** Statements that take the place of one. */
export const asStatement = (label: string, body: Part): Part => [`${label}: {`, body, "}"];

/** An operand that opens with a name, for a loose end. `identity` must be declared around it. */
export const throughIdentity = (identity: string, operand: Part): Part => [
  `${identity}(`,
  operand,
  ")",
];

export const declareIdentity = (name: string): string => `function ${name}(value) {return value}`;
