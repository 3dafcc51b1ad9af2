// Writes each match as branches: a `switch` with the arms' bodies in it where a statement can
// stand, and elsewhere a chain of conditionals.
import type { Node, Span } from "oxc-parser";
import type { Arm, WrittenArm } from "./arms.js";
import { argumentsOf, callOf, type Dispatch, dispatch } from "./dispatch.js";
import type { Edit, Part } from "./output.js";
import type { Host, Site } from "./sites.js";

/** Writes the statement that ends a match with this result. */
type Exit = (result: Part) => Part;

const byReturn: Exit = (result) => ["return ", result, ";"];

/** The edits of one file. */
interface Plan {
  readonly edits: Edit[];
  /** The functions that need a block for a body, with the variables to declare in it. */
  readonly variables: Map<Host, string[]>;
  /** What `return` has become in each arm that is now a block. */
  readonly exits: Map<Host, Exit>;
  /** The `return` statements and arrow bodies that are matches themselves. */
  readonly tails: ReadonlySet<Span | undefined>;
  /** Returns a name that nothing else in the file has. */
  readonly fresh: (stem?: string) => string;
}

function variablesOf({ variables }: Plan, host: Host): string[] {
  const names = variables.get(host) ?? [];
  variables.set(host, names);
  return names;
}

/** A parameter without its type. */
function bare(parameter: Node): Span {
  const { start, end } = parameter;
  if (parameter.type === "Identifier" && Reflect.get(parameter, "optional")) {
    return { start, end: start + parameter.name.length };
  }
  return { start, end: Reflect.get(parameter, "typeAnnotation")?.start ?? end };
}

/** Gives each parameter its argument. A payload that no parameter takes is read all the same. */
function bind(
  arm: WrittenArm,
  value: string,
  write: (target: Span, argument: string) => Part,
): Part[] {
  return argumentsOf(arm, value).flatMap((argument, index) => {
    const parameter = arm.fn.params[index];
    if (parameter) return [write(bare(parameter), argument)];
    return argument === value ? [] : [argument];
  });
}

function asBlock(plan: Plan, arm: Arm, shared: Dispatch, exit: Exit): Part {
  if ("name" in arm || !arm.fitsBlock) return exit(callOf(arm, shared));
  const { fn, body, returns } = arm;
  if (exit !== byReturn) {
    if (!returns) return exit(callOf(arm, shared));
    for (const { start, end, argument } of returns.filter((node) => !plan.tails.has(node))) {
      plan.edits.push({ start, end, parts: exit(argument ?? "void 0") });
    }
  }
  plan.exits.set(fn, exit);
  variablesOf(plan, fn);
  const bindings = bind(arm, shared.value, (target, value) => ["let ", target, ` = ${value}`]);
  const ends = body.type !== "BlockStatement" || body.body.at(-1)?.type === "ReturnStatement";
  return ["{", bindings.map((part) => [part, ";"]), body, ends ? "" : exit("void 0"), "}"];
}

function asExpression(plan: Plan, host: Host, arm: Arm, shared: Dispatch): Part {
  if ("name" in arm || !arm.mentions) return callOf(arm, shared);

  const renamed = new Map<string, string>();
  for (const { node, parent } of arm.mentions) {
    const old = `${Reflect.get(node, "name")}`;
    const name = renamed.get(old) ?? plan.fresh(old);
    renamed.set(old, name);
    const isShorthand = parent?.node.type === "Property" && parent.node.shorthand;
    const { start, end } = bare(node);
    plan.edits.push({ start, end, parts: isShorthand ? `${old}: ${name}` : name });
  }
  variablesOf(plan, host).push(...renamed.values());
  const bindings = bind(arm, shared.value, (target, argument) => [target, ` = ${argument}`]);
  return ["(", bindings.map((part) => [part, ", "]), arm.body, ")"];
}

function asSwitch(plan: Plan, site: Site, exit: Exit): Part {
  const shared = dispatch(site, plan.fresh);
  const { value, steps, isOurs, tag, realCall } = shared;
  return [
    [`{let ${value} = `, site.receiver, ";"],
    site.optional ? [`if (${value} === null || ${value} === void 0) `, exit("void 0")] : [],
    steps.map(([name, initial]) => [`let ${name} = `, initial, ";"]),
    `if (${isOurs}) switch (${tag}) {`,
    site.arms.map((arm) => [
      arm.tag === undefined ? "default:" : `case ${quote(arm.tag)}:`,
      asBlock(plan, arm, shared, exit),
    ]),
    ["}", exit(realCall), "}"],
  ];
}

/** Puts a `switch` before the statement, which then takes the result from a variable. */
function beforeStatement(plan: Plan, site: Site, { type, start, end }: Node): Part {
  const name = plan.fresh();
  variablesOf(plan, site.host).push(name);
  // The comma keeps a function that an arm returns from taking the variable's name.
  const exit: Exit = (result) => [`{${name} = (0, `, result, `); break ${name}}`];
  const parts = [
    [`${name}: `, asSwitch(plan, site, exit)],
    [{ start, end: site.call.start }, name, { start: site.call.end, end }],
  ];
  // The label keeps the block from becoming the body of a `declare function` with no semicolon.
  return type === "VariableDeclaration" ? parts : [`${plan.fresh()}: {`, parts, "}"];
}

function asConditionals(plan: Plan, site: Site): Part {
  const shared = dispatch(site, plan.fresh);
  const { value, steps, isOurs, tag, realCall } = shared;
  const key = plan.fresh();
  variablesOf(plan, site.host).push(value, key, ...steps.map(([name]) => name));
  const fallbackLast = [...site.arms].sort(
    (a, b) => Number(a.tag === undefined) - Number(b.tag === undefined),
  );
  return [
    // A parenthesis would continue a line above that has no semicolon.
    site.startsStatement ? "0, " : "",
    [`(${value} = `, site.receiver, ", "],
    site.optional ? `${value} === null || ${value} === void 0 ? void 0 : (` : "(",
    steps.map(([name, initial]) => [`${name} = `, initial, ", "]),
    `${key} = ${isOurs} ? ${tag} : null, `,
    fallbackLast.map((arm) => [
      arm.tag === undefined ? `${key} !== null ? ` : `${key} === ${quote(arm.tag)} ? `,
      asExpression(plan, site.host, arm, shared),
      " : ",
    ]),
    [realCall, "))"],
  ];
}

/** A string literal on one line: JSON leaves two of JavaScript's line breaks as they are. */
const quote = (text: string): string =>
  JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");

/** Gives a function a block for a body, and declares variables at its end, clear of directives. */
function declare({ exits, tails }: Plan, host: Host, names: string[]): Edit {
  const declaration = names.length > 0 ? `;var ${names.join(", ")};` : "";
  if (host.type === "Program") {
    // The end of the last statement, since a comment may end the file.
    const { start, end } = host.body.at(-1) ?? host;
    return { start, end, parts: [{ start, end }, declaration] };
  }
  const body = host.body ?? host;
  const { start, end } = body;
  if (!host.expression) return { start: end - 1, end, parts: `${declaration}}` };
  const statement = tails.has(body) ? body : (exits.get(host) ?? byReturn)(body);
  return { start, end, parts: ["{", statement, `${declaration}}`] };
}

function partsOf(plan: Plan, site: Site): Part {
  if (site.statement) return beforeStatement(plan, site, site.statement);
  if (!site.tail) return asConditionals(plan, site);
  variablesOf(plan, site.host);
  return asSwitch(plan, site, plan.exits.get(site.host) ?? byReturn);
}

/** Each match must come before those in its arms. */
export function rewrite(source: string, sites: readonly Site[]): Edit[] {
  let marker = "$m";
  while (source.includes(marker)) marker += marker;
  let count = 0;
  const plan: Plan = {
    edits: [],
    variables: new Map(),
    exits: new Map(),
    tails: new Set(sites.map(({ tail }) => tail)),
    fresh: (stem = "") => `${stem}${marker}${count++}`,
  };

  for (const site of sites) {
    const { start, end } = site.statement ?? site.tail ?? site.call;
    const origin = site.call.callee.end - (site.method?.length ?? 1);
    plan.edits.push({ start, end, parts: partsOf(plan, site), origin });
  }
  const bodies = [...plan.variables].map(([host, names]) => declare(plan, host, names));
  return [...bodies, ...plan.edits];
}
