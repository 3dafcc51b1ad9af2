// Follows a name to the constant that it stands for, in whichever file that is declared.
import type { Node as CompilerNode } from "typescript";
import type { Types } from "./types.js";

/** A node of the compiler's, whose kinds are told apart here by the parts that they have. */
export interface Syntax extends CompilerNode {
  readonly parent: Syntax;
  readonly text?: string;
  readonly name?: Syntax;
  /** The `owner` of `owner.name` and of `owner[key]`. */
  readonly expression?: Syntax;
  /** The `key` of `owner[key]`. */
  readonly argumentExpression?: Syntax;
  /** The `key` of `const { key: name } = owner`. */
  readonly propertyName?: Syntax;
  readonly initializer?: Syntax;
}

/** `SymbolFlags.Alias`, which is the same in every version. */
const IMPORTED = 2 ** 21;

// Code that does not compile may have a circle of constants.
const MAX_STEPS = 8;

/** What declares the variable that an expression names. */
export function declarationOf({ checker }: Types, node: Syntax): Syntax | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  if (!symbol) return undefined;
  return (symbol.flags & IMPORTED ? checker.getAliasedSymbol(symbol) : symbol).valueDeclaration;
}

/** Tells whether a declaration is one of those after a `const`. */
export const isConstant = ({ parent }: Syntax): boolean =>
  "declarations" in parent && parent.getFirstToken()?.getText() === "const";

/** What a constant was set to, through any others. Any other expression is its own origin. */
export function originOf(types: Types, node: Syntax): Syntax {
  let origin = node;
  for (let step = 0; step < MAX_STEPS; step++) {
    const declaration = declarationOf(types, origin);
    if (!declaration?.initializer || !isConstant(declaration)) break;
    origin = declaration.initializer;
  }
  return origin;
}
