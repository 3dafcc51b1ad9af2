// Reads the arms of one match, and judges how far each can be taken apart.
import type { Node, ReturnStatement } from "oxc-parser";
import {
  type AnyFunction,
  isBinding,
  isClass,
  isFunction,
  isVariable,
  type Path,
  unwrap,
  walk,
} from "./syntax.js";

export type Arm = WrittenArm | NamedArm;

/** An arm such as `Ok: Screen.Loaded`, which is whatever that name holds when the match runs. */
export interface NamedArm {
  readonly tag: string | undefined;
  readonly name: Node;
  /** Whether it is written `{ Tag }`. */
  readonly isShorthand: boolean;
}

/** An arm that is a function, written in place. */
export interface WrittenArm {
  /** The fallback has none. */
  readonly tag: string | undefined;
  readonly fn: AnyFunction;
  readonly body: Node;
  /** Whether it is written `Tag() {}`, so that the text of `fn` starts at the parameters. */
  readonly isMethod: boolean;
  /** Whether its body means the same as a block of the function around it. */
  readonly fitsBlock: boolean;
  /** Its own `return` statements, unless a `finally` could cancel one. */
  readonly returns: readonly ReturnStatement[] | undefined;
  /** If its body means the same inside an expression, each mention of its parameters. */
  readonly mentions: readonly Path[] | undefined;
  /** The variables that it names, and `this`, `super` and the `new` of `new.target`. */
  readonly uses: readonly string[];
}

/** Whether a node would reach out of a block, or clash with something outside it. */
const needsFunction = (node: Node): boolean =>
  (node.type === "VariableDeclaration" && node.kind === "var") ||
  (node.type === "ExpressionStatement" && typeof node.directive === "string") ||
  ["FunctionDeclaration", "LabeledStatement", "TSEnumDeclaration"].includes(node.type);

/** Whether a node may read a variable later, or before it is set. Solid's JSX is lazy. */
const needsScope = (node: Node): boolean =>
  isFunction(node) ||
  isClass(node) ||
  ["JSXElement", "JSXFragment", "AssignmentPattern"].includes(node.type);

const readsItsCall = (node: Node): boolean =>
  ["ThisExpression", "Super", "MetaProperty"].includes(node.type) ||
  (node.type === "JSXIdentifier" && node.name === "this") ||
  (node.type === "Identifier" && ["arguments", "this"].includes(node.name));

const isPlainParameter = (node: Node): boolean =>
  ["Identifier", "ObjectPattern", "ArrayPattern"].includes(node.type) &&
  (node.type === "Identifier" || !Reflect.get(node, "optional"));

const isName = (node: Node): boolean =>
  node.type === "Identifier" ||
  (node.type === "MemberExpression" && !node.computed && isName(node.object));

/** Returns nothing unless `value` is a function that can be called apart from its object. */
export function readArm(
  tag: string | undefined,
  value: Node,
  isMethod = false,
): WrittenArm | undefined {
  const fn = unwrap(value);
  if (!isFunction(fn) || !fn.body) return;
  const { body } = fn;

  const given = tag === undefined ? 1 : 2;
  let fitsBlock =
    !(fn.async || fn.generator || fn.id) &&
    fn.params.length <= given &&
    fn.params.every(isPlainParameter);
  let fitsExpression = fn.expression;
  let movable = true;
  let returns: ReturnStatement[] | undefined = [];
  const variables: [string, Path][] = [];
  const bound = new Set<string>();
  const uses: string[] = [];

  walk(fn, false, (path, nested) => {
    const { node } = path;
    if (node === fn) return false;
    if (!nested && needsFunction(node)) fitsBlock = false;
    if (!nested && node.type === "ReturnStatement") returns?.push(node);
    if (path.key === "finalizer") returns = undefined;
    if (needsScope(node)) fitsExpression = false;
    if (fn.type !== "ArrowFunctionExpression" && readsItsCall(node)) movable = false;
    // A tag can tell one copy of a template from another.
    if (node.type === "TaggedTemplateExpression") movable = false;
    if (node.type === "Identifier" && isVariable(path)) variables.push([node.name, path]);
    if (node.type === "ThisExpression") uses.push("this");
    if (node.type === "Super") uses.push("super");
    if (node.type === "MetaProperty") uses.push(node.meta.name);
    return nested || isFunction(node);
  });
  if (!movable) return;

  for (const [name, path] of variables) {
    uses.push(name);
    if (isBinding(path) && path.node.start < body.start) bound.add(name);
  }
  // `{ __proto__ }` makes a property, but `{ __proto__: renamed }` would not.
  const mentions =
    fitsBlock && fitsExpression && !bound.has("__proto__")
      ? variables.filter(([name]) => bound.has(name)).map(([, path]) => path)
      : undefined;
  return { tag, fn, body, isMethod, fitsBlock, returns, mentions, uses };
}

function nameOf(key: Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "Literal" ? `${key.value}` : undefined;
}

/** Returns nothing unless `argument` is an object literal whose arms are all known. */
export function readArms(argument: Node): Arm[] | undefined {
  const object = unwrap(argument);
  if (object.type !== "ObjectExpression") return;

  const arms = new Map<string, Arm>();
  for (const property of object.properties) {
    if (property.type !== "Property" || property.computed || property.kind !== "init") return;
    const name = nameOf(property.key);
    if (name === undefined || name === "__proto__" || arms.has(name)) return;
    const tag = name === "_" ? undefined : name;
    const arm = isName(property.value)
      ? { tag, name: property.value, isShorthand: property.shorthand }
      : readArm(tag, property.value, property.method);
    if (!arm) return;
    arms.set(name, arm);
  }
  // With names alone there is no function to save.
  const all = [...arms.values()];
  return all.some((arm) => "fn" in arm) ? all : undefined;
}
