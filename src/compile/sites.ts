// Finds the calls that can safely become branches, and the place that each stands in.
import type { Node, Program, Span } from "oxc-parser";
import { type Call, calleeOf, readCall } from "./calls.js";
import type { Comments } from "./comments.js";
import { looseEndIn } from "./seams.js";
import type { Survey } from "./survey.js";
import { type AnyFunction, isClass, isFunction, isWrapper, type Path, walk } from "./syntax.js";

/** What can declare variables for a match. */
export type Host = AnyFunction | Program;

export interface Site extends Call {
  readonly host: Host;
  /** The `return` statement or arrow body that is nothing but this call, if there is one. */
  readonly tail: Span | undefined;
  /** The statement that only discards, declares or assigns its result, if there is one. */
  readonly statement: Node | undefined;
  /** Whether a parenthesis in its place would continue the code before it. */
  readonly isAtLooseEnd: boolean;
}

interface Context {
  readonly host: Host | undefined;
  /** How many matches have this node in their arms. */
  readonly depth: number;
  /** How deep it will lie in the branches of the matches that have it in an arm or a receiver. */
  readonly nesting: number;
}

// Each level copies the arms once more, so a limit keeps time and output linear in the source.
const MAX_DEPTH = 6;

// Engines and bundlers read nested code by recursion, and overflow at a few thousand levels.
const MAX_NESTING = 200;

const STATEMENT_LISTS = ["Program", "BlockStatement", "SwitchCase"];

function linkBefore(link: Node): Node | undefined {
  if (link.type === "CallExpression") return link.callee;
  if (link.type === "MemberExpression") return link.object;
  return link.type === "TSNonNullExpression" ? link.expression : undefined;
}

/** The links of an optional chain that a `?.` can skip. */
function skippableLinks(last: Node): Node[] {
  const links: Node[] = [];
  let count = 0;
  for (let link: Node | undefined = last; link; link = linkBefore(link)) {
    links.push(link);
    if ("optional" in link && link.optional) count = links.length;
  }
  return links.slice(0, count);
}

/** Whether the call can be cut out of its chain, with each `?.` skipping what it did before. */
function leavesChain({ optional }: Call, { node, parent }: Path, skippable: Set<Node>): boolean {
  return optional ? parent?.node.type === "ChainExpression" : !skippable.has(node);
}

/** The parentheses and casts around a call, from the inside out. */
function wrappersOf({ parent }: Path): Path[] {
  if (!parent || !(parent.node.type === "ChainExpression" || isWrapper(parent.node))) return [];
  return [parent, ...wrappersOf(parent)];
}

function tailOf({ node, parent }: Path, host: Host): Span | undefined {
  if (host.type === "Program") return;
  // There a `return` awaits its value, which an arm's own `try` would then see.
  if (host.async && host.generator) return;
  if (parent?.node.type === "ReturnStatement") return parent.node;
  return node === host.body ? node : undefined;
}

/** The statement that evaluates the call before all else, and before which more can be written. */
function statementOf({ parent }: Path): Node | undefined {
  const user = parent?.node;
  if (user?.type === "ExpressionStatement") return user;

  const statement = parent?.parent?.node;
  if (user?.type === "AssignmentExpression" && statement?.type === "ExpressionStatement") {
    return user.operator === "=" && user.left.type === "Identifier" ? statement : undefined;
  }
  if (statement?.type !== "VariableDeclaration" || statement.declarations[0] !== user) return;
  const holder = parent?.parent?.parent?.node;
  return holder && STATEMENT_LISTS.includes(holder.type) ? statement : undefined;
}

function hostOf({ node, parent, key }: Path, outer: Host | undefined): Host | undefined {
  if (parent && isFunction(parent.node)) return key === "body" ? parent.node : undefined;
  const hasOwnScope =
    isClass(node) || node.type === "TSEnumDeclaration" || node.type === "TSModuleDeclaration";
  return hasOwnScope ? undefined : outer;
}

/** Conditionals nest once for each arm. A `switch` is flat, but for an `&&` for each named arm. */
const nestingOf = ({ arms, tail, statement }: Site): number =>
  tail || statement ? arms.filter(({ kind }) => kind === "named").length : arms.length;

/** Each match comes before those in its arms. */
export function findSites(program: Program, file: Survey, comments: Comments): Site[] {
  const sites: Site[] = [];
  const skippable = new Set<Node>();
  const armObjects = new Set<Node>();
  const looseEnds = new Set<number | undefined>();

  function siteAt(path: Path, host: Host, imported: readonly string[]): Site | undefined {
    const { node } = path;
    if (node.type !== "CallExpression" || node.optional) return;
    const callee = calleeOf(node, imported);
    if (!callee) return;
    for (const arms of node.arguments.slice(callee === "imported" ? 1 : 0)) armObjects.add(arms);

    const call = readCall(node, callee);
    if (!call || !leavesChain(call, path, skippable)) return;
    const wrappers = wrappersOf(path);
    // A bundler drops such a call if it is unused, and could not drop the branches.
    if ([path, ...wrappers].some((layer) => comments.markPure(layer.node))) return;
    const whole = wrappers.at(-1) ?? path;
    return {
      ...call,
      host,
      tail: tailOf(whole, host),
      statement: statementOf(whole),
      isAtLooseEnd: looseEnds.has(node.start),
    };
  }

  for (const [statement, declared] of file.declared) {
    // A name is taken to shadow in its whole top-level statement, which is wider than its scope.
    const imported = file.imported.filter((name) => !declared.has(name.replace(".match", "")));
    walk<Context>(statement, { host: program, depth: 0, nesting: 0 }, (path, outer) => {
      const { node } = path;
      const host = hostOf(path, outer.host);
      const depth = armObjects.has(node) ? outer.depth + 1 : outer.depth;
      looseEnds.add(looseEndIn(node));
      if (node.type === "ChainExpression") {
        for (const link of skippableLinks(node.expression)) skippable.add(link);
      }
      const site = host && depth < MAX_DEPTH ? siteAt(path, host, imported) : undefined;
      const nesting = outer.nesting + (site ? nestingOf(site) : 0);
      if (nesting > MAX_NESTING) return { host, depth, nesting: outer.nesting };
      if (site) sites.push(site);
      return { host, depth, nesting };
    });
  }
  return sites;
}
