// Writes each match as branches: a `switch` with the arms' bodies in it where a statement can
// stand, and elsewhere a chain of conditionals.
import type { Node, Span } from "oxc-parser";
import type { Arm, WrittenArm } from "./arms.js";
import { argumentsOf, callOf, type Dispatch, dispatch } from "./dispatch.js";
import type { Edit, Part } from "./output.js";
import { byReturn, type Exit, type Plan } from "./plan.js";
import { asStatement, declareIdentity, throughIdentity } from "./seams.js";
import type { Host, Site } from "./sites.js";

/** A parameter without its type. */
function untyped(parameter: Node): Span {
  const { start, end } = parameter;
  // The parser's types lack the `?` of a parameter.
  if (parameter.type === "Identifier" && Reflect.get(parameter, "optional")) {
    return { start, end: start + parameter.name.length };
  }
  const type = "typeAnnotation" in parameter ? parameter.typeAnnotation : undefined;
  return { start, end: type?.start ?? end };
}

/** Gives each parameter its argument. A payload that no parameter takes is read all the same. */
function bind(arm: WrittenArm, value: string, keyword = ""): Part[] {
  return argumentsOf(arm, value).flatMap((argument, index): Part[] => {
    const parameter = arm.fn.params[index];
    if (parameter) return [[keyword, untyped(parameter), ` = ${argument}`]];
    return argument === value ? [] : [argument];
  });
}

/** A string literal on one line: JSON leaves two of JavaScript's line breaks as they are. */
const quote = (text: string): string =>
  JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");

const isNullish = (value: string): string => `${value} === null || ${value} === void 0`;

function asBlock(plan: Plan, arm: Arm, shared: Dispatch, exit: Exit): Part {
  if (arm.kind === "named" || !arm.fitsBlock || !plan.allowsLet) return exit(callOf(arm, shared));
  const { fn, body, returns } = arm;
  if (exit !== byReturn) {
    if (!returns) return exit(callOf(arm, shared));
    for (const { start, end, argument } of returns.filter((node) => !plan.tails.has(node))) {
      const parts = exit(argument ? plan.comments.with(argument) : "void 0");
      plan.edits.push({ start, end, parts: asStatement(plan.fresh(), parts) });
    }
  }
  plan.exits.set(fn, exit);
  plan.open(fn);
  const bindings = bind(arm, shared.value, "let").map((binding) => [binding, ";"]);
  const exits = body.type !== "BlockStatement" || body.body.at(-1)?.type === "ReturnStatement";
  return ["{", bindings, plan.comments.with(body), exits ? [] : exit("void 0"), "}"];
}

function asExpression(plan: Plan, host: Host, arm: Arm, shared: Dispatch): Part {
  if (arm.kind === "named" || !arm.mentions) return callOf(arm, shared);

  const renamed = new Map<string, string>();
  for (const { node, name, isShorthand } of arm.mentions) {
    const variable = renamed.get(name) ?? plan.fresh(name);
    renamed.set(name, variable);
    plan.edits.push({ ...untyped(node), parts: isShorthand ? `${name}: ${variable}` : variable });
  }
  plan.declare(host, renamed.values());
  const bindings = bind(arm, shared.value).map((binding) => [binding, ", "]);
  return ["(", bindings, plan.comments.with(arm.body), ")"];
}

function asSwitch(plan: Plan, site: Site, label: string, exit: Exit): Part {
  const shared = dispatch(site, plan);
  const { value, steps, isOurs, tag, realCall } = shared;
  const keyword = plan.allowsLet ? "let" : "var";
  return asStatement(label, [
    [`${keyword} ${value} = `, site.receiver, ";"],
    site.optional ? [`if (${isNullish(value)}) `, exit("void 0")] : [],
    steps.map(([name, initial]) => [`${keyword} ${name} = `, initial, ";"]),
    `if (${isOurs}) switch (${tag}) {`,
    site.arms.map((arm) => [
      arm.tag === undefined ? "default:" : `case ${quote(arm.tag)}:`,
      asBlock(plan, arm, shared, exit),
    ]),
    ["}", exit(realCall)],
  ]);
}

/** Puts a `switch` before the statement, which then takes the result from a variable. */
function beforeStatement(plan: Plan, site: Site, { type, start, end }: Node): Part {
  const name = plan.fresh();
  plan.declare(site.host, [name]);
  // The comma keeps a function that an arm returns from taking the variable's name.
  const exit: Exit = (result) => [`{${name} = (0, `, result, `); break ${name}}`];
  const parts = [
    asSwitch(plan, site, name, exit),
    [{ start, end: site.call.start }, name, { start: site.call.end, end }],
  ];
  // A declaration is in a list of statements, and a block would hide what it declares.
  return type === "VariableDeclaration" ? parts : asStatement(plan.fresh(), parts);
}

function asConditionals(plan: Plan, site: Site): Part {
  const shared = dispatch(site, plan);
  const { value, steps, isOurs, tag, realCall } = shared;
  const key = plan.fresh();
  plan.declare(site.host, [value, key, ...steps.map(([name]) => name)]);
  const fallbackLast = [
    ...site.arms.filter((arm) => arm.tag !== undefined),
    ...site.arms.filter((arm) => arm.tag === undefined),
  ];
  const operand = [
    [`(${value} = `, site.receiver, ", "],
    site.optional ? `${isNullish(value)} ? void 0 : (` : "(",
    steps.map(([name, initial]) => [`${name} = `, initial, ", "]),
    `${key} = ${isOurs} ? ${tag} : null, `,
    fallbackLast.map((arm) => [
      arm.tag === undefined ? `${key} !== null ? ` : `${key} === ${quote(arm.tag)} ? `,
      asExpression(plan, site.host, arm, shared),
      " : ",
    ]),
    [realCall, "))"],
  ];
  if (!site.isAtLooseEnd) return operand;
  plan.open(site.host).add(declareIdentity(plan.identity));
  return throughIdentity(plan.identity, operand);
}

function partsOf(plan: Plan, site: Site): Part {
  if (site.statement) return beforeStatement(plan, site, site.statement);
  if (!site.tail) return asConditionals(plan, site);
  plan.open(site.host);
  return asSwitch(plan, site, plan.fresh(), plan.exitOf(site.host));
}

/** Each match must come before those in its arms. */
export function rewrite(plan: Plan, sites: readonly Site[]): Edit[] {
  for (const site of sites) {
    const { start, end } = site.statement ?? site.tail ?? site.call;
    // A stack trace leads to the method's name, or to the end of the function's.
    const origin = site.call.callee.end - (site.method?.length ?? 1);
    plan.edits.push({ start, end, parts: partsOf(plan, site), origin });
  }
  return plan.finish();
}
