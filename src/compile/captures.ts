// An engine keeps a variable on the heap if any closure names it, even a closure that is never made.
// So the arms for strangers get a copy of each local that can never change, and leave it in a register.
import type { Node } from "oxc-parser";
import type { Arm } from "./arms.js";
import { isClass, isFunction, isVariable, isWrapper, type Path, walk } from "./syntax.js";

/** What the arms of a match use of the function around it, and can be given by value. */
export interface Captures {
  readonly names: readonly string[];
  readonly hasThis: boolean;
}

interface Scope {
  /** Each name, with the position from which it has its value. */
  readonly names: Map<string, number>;
  /** The scope around it. There is none beyond a function that is no arm. */
  readonly outer: Scope | undefined;
  /** Whether `this` is that of a class's method, where reading it cannot throw. */
  readonly isInMethod: boolean;
}

function scopeOf({ node, parent }: Path, outer: Scope): Scope {
  const holder = parent?.node;
  if (isFunction(node)) {
    const isInMethod =
      node.type === "ArrowFunctionExpression"
        ? outer.isInMethod
        : holder?.type === "MethodDefinition" && holder.kind !== "constructor";
    return { names: new Map(), outer: holder?.type === "Property" ? outer : undefined, isInMethod };
  }
  if (isClass(node)) return outermost();
  const isBlock = node.type === "BlockStatement" || node.type === "ForOfStatement";
  return isBlock ? { ...outer, names: new Map(), outer } : outer;
}

const outermost = (): Scope => ({ names: new Map(), outer: undefined, isInMethod: false });

/** The whole pattern that an identifier may be a target in. */
function patternOf(path: Path): Path {
  const { parent, key } = path;
  const isPart =
    parent &&
    (isWrapper(parent.node) ||
      ["ObjectPattern", "ArrayPattern", "RestElement"].includes(parent.node.type) ||
      (parent.node.type === "Property" && key === "value") ||
      (parent.node.type === "AssignmentPattern" && key === "left"));
  return isPart ? patternOf(parent) : path;
}

/** Where the pattern's names have their values, if it is a parameter or a block's `const` or `let`. */
function readyAt({ parent, key }: Path): number | undefined {
  if (!parent) return;
  if (key === "params") return isFunction(parent.node) ? parent.node.body?.start : undefined;
  const declaration = parent.parent;
  if (key !== "id" || declaration?.node.type !== "VariableDeclaration") return;
  if (declaration.node.kind === "var" || declaration.node.declare) return;
  const holder = declaration.parent?.node;
  if (holder?.type === "ForOfStatement") return holder.body.start;
  return holder?.type === "BlockStatement" ? parent.node.end : undefined;
}

/** Whether the pattern is declared or assigned here. */
const isTarget = ({ parent, key }: Path): boolean =>
  key === "left"
    ? !/^(Binary|Logical)/.test(`${parent?.node.type}`)
    : ["id", "params", "param", "parameter"].includes(`${key}`) ||
      parent?.node.type === "UpdateExpression";

/** Reads one top-level statement, and then tells the captures of each match in it. */
export function capturesIn(statement: Node): (call: Node, arms: readonly Arm[]) => Captures {
  const scopes = new Map<Node, Scope>();
  // One doubtful use of a name rules it out for the whole statement.
  // TypeScript's `this` parameter is no variable.
  const unsteady = new Set(["this"]);
  let hasArguments = false;

  walk(statement, outermost(), (path, outer) => {
    const { node } = path;
    if (node.type === "CallExpression") scopes.set(node, outer);
    if (node.type !== "Identifier" || !isVariable(path)) return scopeOf(path, outer);
    // Outside strict mode, it can assign to a parameter.
    if (node.name === "arguments") hasArguments = true;
    const pattern = patternOf(path);
    const position = readyAt(pattern);
    if (position !== undefined) outer.names.set(node.name, position);
    else if (isTarget(pattern)) unsteady.add(node.name);
    return outer;
  });

  return (call, arms) => {
    const scope = hasArguments ? undefined : scopes.get(call);
    const used = new Set(arms.flatMap((arm) => ("fn" in arm ? arm.uses : [])));
    const isReady = (name: string): boolean => {
      let owner = scope;
      while (owner && !owner.names.has(name)) owner = owner.outer;
      return (owner?.names.get(name) ?? Infinity) <= call.start;
    };
    return {
      names: [...used].filter((name) => !unsteady.has(name) && isReady(name)),
      hasThis: !!scope?.isInMethod && used.has("this") && !used.has("super") && !used.has("new"),
    };
  };
}
