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
  readonly kind: "named";
  readonly tag: string | undefined;
  readonly name: Node;
  /** Whether it is written `{ Tag }`. */
  readonly isShorthand: boolean;
}

/** An arm that is a function, written in place. */
export interface WrittenArm {
  readonly kind: "written";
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
  readonly mentions: readonly Mention[] | undefined;
}

export interface Mention {
  readonly node: Node;
  readonly name: string;
  /** Whether it is written `{ name }`. */
  readonly isShorthand: boolean;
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

function isPlainParameter(node: Node): boolean {
  if (node.type === "ObjectPattern" || node.type === "ArrayPattern") return !node.optional;
  return node.type === "Identifier";
}

const isName = (node: Node): boolean =>
  node.type === "Identifier" ||
  (node.type === "MemberExpression" && !node.computed && isName(node.object));

/** All that is inside a function, and the part of it that is in no inner function. */
function contentsOf(fn: AnyFunction): { all: Path[]; own: Node[] } {
  const all: Path[] = [];
  const own: Node[] = [];
  walk(fn, true, (path, isOwn) => {
    if (path.node === fn) return true;
    all.push(path);
    if (isOwn) own.push(path.node);
    return isOwn && !isFunction(path.node);
  });
  return { all, own };
}

/** Returns nothing if a parameter cannot be renamed. */
function mentionsOfParameters(contents: readonly Path[], body: Node): Mention[] | undefined {
  const parameters = new Set<string>();
  const mentions: Mention[] = [];
  for (const path of contents) {
    const { node, parent } = path;
    if (node.type !== "Identifier" || !isVariable(path)) continue;
    if (isBinding(path) && node.start < body.start) parameters.add(node.name);
    const isShorthand = parent?.node.type === "Property" && parent.node.shorthand;
    mentions.push({ node, name: node.name, isShorthand });
  }
  // `{ __proto__ }` makes a property, but `{ __proto__: renamed }` would not.
  if (parameters.has("__proto__")) return;
  return mentions.filter(({ name }) => parameters.has(name));
}

/** Returns nothing unless `value` is a function that can be called apart from its object. */
export function readArm(
  tag: string | undefined,
  value: Node,
  isMethod = false,
): WrittenArm | undefined {
  const fn = unwrap(value);
  if (!isFunction(fn) || !fn.body) return;
  const { body } = fn;
  const { all, own } = contentsOf(fn);
  if (fn.type !== "ArrowFunctionExpression" && all.some(({ node }) => readsItsCall(node))) return;
  // A tag can tell one copy of a template from another.
  if (all.some(({ node }) => node.type === "TaggedTemplateExpression")) return;

  const argumentCount = tag === undefined ? 1 : 2;
  const fitsBlock =
    !(fn.async || fn.generator || fn.id) &&
    fn.params.length <= argumentCount &&
    fn.params.every(isPlainParameter) &&
    !own.some(needsFunction);
  const fitsExpression = fitsBlock && fn.expression && !own.some(needsScope);
  const hasFinally = all.some(({ key }) => key === "finalizer");
  return {
    kind: "written",
    tag,
    fn,
    body,
    isMethod,
    fitsBlock,
    returns: hasFinally ? undefined : own.filter((node) => node.type === "ReturnStatement"),
    mentions: fitsExpression ? mentionsOfParameters(all, body) : undefined,
  };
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
    const arm: Arm | undefined = isName(property.value)
      ? { kind: "named", tag, name: property.value, isShorthand: property.shorthand }
      : readArm(tag, property.value, property.method);
    if (!arm) return;
    arms.set(name, arm);
  }
  // With names alone there is no function to save.
  const all = [...arms.values()];
  return all.some(({ kind }) => kind === "written") ? all : undefined;
}
