// Finds the calls that can safely become branches.
import type { CallExpression, Node, Program, Span } from "oxc-parser";
import { type Arm, readArm, readArms } from "./arms.js";
import { type Captures, capturesIn } from "./captures.js";
import {
  type AnyFunction,
  isBinding,
  isClass,
  isFunction,
  isVariable,
  isWrapper,
  type Path,
  unwrap,
  walk,
} from "./syntax.js";

/** What can declare variables for a match. */
export type Host = AnyFunction | Program;

interface Call {
  readonly call: CallExpression;
  readonly receiver: Node;
  /** The method's name, or nothing for the imported `match`. */
  readonly method: string | undefined;
  /** Whether it is `receiver?.match(…)`. */
  readonly optional: boolean;
  readonly arms: readonly Arm[];
}

export interface Site extends Call {
  readonly host: Host;
  /** The `return` statement or arrow body that is nothing but this call, if there is one. */
  readonly tail: Span | undefined;
  /** The statement that only discards, declares or assigns its result, if there is one. */
  readonly statement: Node | undefined;
  readonly startsStatement: boolean;
  readonly captures: Captures;
}

interface Context {
  readonly host: Host | undefined;
  /** How many matches have this node in their arms. */
  readonly depth: number;
}

// Each level copies the arms once more, so a limit keeps time and output linear in the source.
const MAX_DEPTH = 6;

/** How the file can spell the imported `match`: `"match"`, `"alias"` or `"namespace.match"`. */
function importedNames(program: Program): string[] {
  return program.body.flatMap((statement) =>
    statement.type === "ImportDeclaration" && statement.source.value === "iron-enum"
      ? statement.specifiers.flatMap((specifier) => {
          const { name } = specifier.local;
          if (specifier.type === "ImportNamespaceSpecifier") return `${name}.match`;
          return Reflect.get(specifier, "imported")?.name === "match" ? name : [];
        })
      : [],
  );
}

function spelling(callee: Node): string | undefined {
  if (callee.type === "Identifier") return callee.name;
  if (callee.type !== "MemberExpression" || callee.computed) return;
  if (callee.property.type !== "Identifier") return;
  return `${callee.object.type === "Identifier" ? callee.object.name : ""}.${callee.property.name}`;
}

function readFunctionCall(call: CallExpression): Call | undefined {
  const [receiver, object, extra] = call.arguments;
  if (!receiver || !object || extra || receiver.type === "SpreadElement") return;
  const arms = readArms(object);
  // This `match` calls its fallback with the arms as `this`.
  if (!arms || arms.some((arm) => arm.tag === undefined && "name" in arm)) return;
  return { call, receiver, method: undefined, optional: false, arms };
}

function readMethodCall(call: CallExpression, method: string): Call | undefined {
  const [object, second, extra] = call.arguments;
  if (!object || extra || call.callee.type !== "MemberExpression") return;
  const { object: receiver, optional } = call.callee;
  const arms = readArms(object);
  if (!arms || receiver.type === "Super") return;
  // A factory whose `keys` are numbers makes tags that are numbers, and these find their arms too.
  if (arms.some(({ tag }) => `${Number(tag)}` === tag)) return;
  if (method === "matchExhaustive" && arms.some(({ tag }) => tag === undefined)) return;
  if (second) {
    const onUnknown = method === "matchExhaustive" && readArm(undefined, second);
    if (!onUnknown) return;
    arms.push(onUnknown);
  }
  return { call, receiver, method, optional, arms };
}

/** Whether the call can be cut out of its chain, with each `?.` skipping what it did before. */
function leavesChain({ optional }: Call, { node, parent }: Path, skippable: Set<Node>): boolean {
  return optional ? parent?.node.type === "ChainExpression" : !skippable.has(node);
}

/** The links of an optional chain that a `?.` can skip. */
function skippableLinks(last: Node): Node[] {
  const links: Node[] = [];
  let count = 0;
  for (let link: Node | undefined = last; link; ) {
    links.push(link);
    if (Reflect.get(link, "optional")) count = links.length;
    if (link.type === "CallExpression") link = link.callee;
    else if (link.type === "MemberExpression") link = link.object;
    else link = link.type === "TSNonNullExpression" ? link.expression : undefined;
  }
  return links.slice(0, count);
}

/** The call with the parentheses and casts around it. */
function widen(path: Path): Path {
  const { parent } = path;
  return parent && (parent.node.type === "ChainExpression" || isWrapper(parent.node))
    ? widen(parent)
    : path;
}

function tailOf({ node, parent }: Path, host: Host): Span | undefined {
  // There a `return` awaits its value, which an arm's own `try` would then see.
  if (host.type === "Program" || (host.async && host.generator)) return;
  if (parent?.node.type === "ReturnStatement") return parent.node;
  return node === host.body ? node : undefined;
}

/** The statement that evaluates the call before all else, and before which more can be written. */
function statementOf({ parent }: Path): Node | undefined {
  const user = parent?.node;
  const outer = parent?.parent;
  if (user?.type === "ExpressionStatement") return user;
  if (user?.type === "AssignmentExpression" && outer?.node.type === "ExpressionStatement") {
    return user.operator === "=" && user.left.type === "Identifier" ? outer.node : undefined;
  }
  const isListed = /^(Program|BlockStatement|SwitchCase)$/.test(`${outer?.parent?.node.type}`);
  return outer?.node.type === "VariableDeclaration" &&
    outer.node.declarations[0] === user &&
    isListed
    ? outer.node
    : undefined;
}

function hostOf({ node, parent, key }: Path, outer: Host | undefined): Host | undefined {
  if (parent && isFunction(parent.node)) return key === "body" ? parent.node : undefined;
  return isClass(node) || /^TS(Enum|Module)Declaration$/.test(node.type) ? undefined : outer;
}

/** The names that each statement declares, or nothing if no name in the file can be trusted. */
function declaredNames(program: Program): Map<Node, Set<string>> | undefined {
  // A name counts for the whole top-level statement that declares it, which is wider than its scope.
  const declared = new Map<Node, Set<string>>();
  let readable = true;
  for (const statement of program.body) {
    const names = new Set<string>();
    declared.set(statement, names);
    walk(statement, undefined, (path) => {
      const { node } = path;
      if (node.type === "WithStatement") readable = false;
      if (node.type !== "Identifier" || !isVariable(path)) return;
      if (node.name === "eval") readable = false;
      if (isBinding(path)) names.add(node.name);
    });
    // The branches use these two.
    if (names.has("Object") || names.has("Reflect")) readable = false;
  }
  return readable ? declared : undefined;
}

export function findSites(program: Program): Site[] {
  const imported = importedNames(program);
  const sites: Site[] = [];
  const statementStarts = new Set<number>();
  const skippable = new Set<Node>();
  const armObjects = new Set<Node>();

  for (const [statement, declared] of declaredNames(program) ?? []) {
    let capturesOf: ReturnType<typeof capturesIn> | undefined;
    walk<Context>(statement, { host: program, depth: 0 }, (path, outer) => {
      const { node } = path;
      const host = hostOf(path, outer.host);
      const depth = outer.depth + Number(armObjects.has(node));
      if (node.type === "ExpressionStatement") statementStarts.add(node.start);
      if (node.type === "ChainExpression") {
        for (const link of skippableLinks(node.expression)) skippable.add(link);
      }
      if (node.type !== "CallExpression" || node.optional || !host || depth >= MAX_DEPTH) {
        return { host, depth };
      }

      const name = spelling(node.callee) ?? "";
      const [variable = "", method = ""] = name.split(".");
      const isImported = imported.includes(name) && !declared.has(variable);
      if (!isImported && method !== "match" && method !== "matchExhaustive") return { host, depth };
      for (const argument of node.arguments.slice(Number(isImported))) armObjects.add(argument);

      const call = isImported ? readFunctionCall(node) : readMethodCall(node, method);
      // A function or class would take the name of the variable that it is put in.
      const isAnonymous = call && [isFunction, isClass].some((is) => is(unwrap(call.receiver)));
      if (call && !isAnonymous && leavesChain(call, path, skippable)) {
        const startsStatement = statementStarts.delete(node.start);
        const whole = widen(path);
        const place = { tail: tailOf(whole, host), statement: statementOf(whole), startsStatement };
        capturesOf ??= capturesIn(statement);
        sites.push({ ...call, host, ...place, captures: capturesOf(node, call.arms) });
      }
      return { host, depth };
    });
  }
  return sites;
}
