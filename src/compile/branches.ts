// Writes each match as branches. A match that a function returns becomes a `switch` with the
// arms' bodies in it, and any other a chain of conditionals. Whatever the branches do not take,
// a stranger or a tag with no arm, goes to the real `match`, which also words the errors.
import type { Node, Span } from "oxc-parser";
import type { Arm, NamedArm, WrittenArm } from "./arms.js";
import type { Edit, Part } from "./output.js";
import type { Host, Site } from "./sites.js";

/** The edits of one file. */
interface Plan {
  readonly edits: Edit[];
  /** The functions that need a block for a body, with the variables to declare in it. */
  readonly variables: Map<Host, string[]>;
  /** Returns a name that nothing else in the file has. */
  readonly fresh: (stem?: string) => string;
}

/** What both forms of a match are made of. */
interface Dispatch {
  /** The variable that holds the receiver. */
  readonly value: string;
  /** The other variables, each with its value. */
  readonly steps: readonly (readonly [string, Part])[];
  /** Tests whether the branches may take the receiver. */
  readonly isOurs: string;
  readonly tag: string;
  readonly realCall: Part;
  /** The variable that holds each named arm. */
  readonly held: ReadonlyMap<NamedArm, string>;
}

function variablesOf({ variables }: Plan, host: Host): string[] {
  const names = variables.get(host) ?? [];
  variables.set(host, names);
  return names;
}

/** The arguments as they were written, but for the named arms, which have been read already. */
function copyOf(nodes: readonly Span[], held: Dispatch["held"]): Part {
  let start = nodes[0]?.start ?? 0;
  const parts = [...held].map(([{ name, isShorthand }, variable]) => {
    const verbatim = { start, end: isShorthand ? name.end : name.start };
    start = name.end;
    return [{ verbatim }, isShorthand ? `: ${variable}` : variable];
  });
  return [parts, { verbatim: { start, end: nodes.at(-1)?.end ?? 0 } }];
}

function dispatch({ fresh }: Plan, { call, method, arms }: Site): Dispatch {
  const value = fresh();
  const held = new Map(arms.filter((arm) => "name" in arm).map((arm) => [arm, fresh()]));
  const reads = [...held].map(([{ name }, variable]) => [variable, name] as const);
  const areFunctions = reads.map(([variable]) => ` && typeof ${variable} === "function"`).join("");

  if (!method) {
    const tag = fresh();
    // If all arms are functions, only an error is left for the real one to find, so it needs none.
    const copy = held.size > 0 ? copyOf(call.arguments.slice(1), held) : "{}";
    return {
      value,
      steps: [...reads, [tag, `${value}?.tag`]],
      isOurs: `typeof ${tag} === "string"${areFunctions}`,
      tag,
      realCall: [call.callee, `(${value}, `, copy, ")"],
      held,
    };
  }

  // The mark is read from the prototype, so a proxy sees only the one read that it would have seen.
  // The methods are compared in case the receiver has one of its own, such as a spy.
  const [found, prototype] = [fresh(), fresh()];
  // With no such method, calling it gives the engine's usual error.
  const callee = `${found} ?? ${value}.${method}()`;
  return {
    value,
    steps: [
      [found, `${value}.${method}`],
      ...reads,
      [prototype, `Object.getPrototypeOf(${value})`],
    ],
    isOurs: `${prototype}?.$$match === 1 && ${prototype}.${method} === ${found}${areFunctions}`,
    tag: `${value}.tag`,
    realCall: [`Reflect.apply(${callee}, ${value}, [`, copyOf(call.arguments, held), "])"],
    held,
  };
}

const argumentsOf = ({ tag }: Arm, value: string): string[] =>
  tag === undefined ? [value] : [`${value}.data`, value];

function callOf(arm: Arm, { value, held }: Dispatch): Part {
  const list = `(${argumentsOf(arm, value).join(", ")})`;
  if ("name" in arm) return `${held.get(arm)}${list}`;
  const { fn, isMethod } = arm;
  const keyword = `${fn.async ? "async " : ""}function${fn.generator ? "*" : ""}`;
  return ["(", isMethod ? keyword : "", fn, `)${list}`];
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

function asBlock(plan: Plan, arm: Arm, shared: Dispatch): Part {
  if ("name" in arm || !arm.fitsBlock) return ["return ", callOf(arm, shared), ";"];
  const { fn, body } = arm;
  variablesOf(plan, fn);
  const bindings = bind(arm, shared.value, (target, argument) => [
    "let ",
    target,
    ` = ${argument}`,
  ]);
  const returns = body.type !== "BlockStatement" || body.body.at(-1)?.type === "ReturnStatement";
  return ["{", bindings.map((part) => [part, ";"]), body, returns ? "}" : "return}"];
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

function asSwitch(plan: Plan, site: Site): Part {
  const shared = dispatch(plan, site);
  const { value, steps, isOurs, tag, realCall } = shared;
  variablesOf(plan, site.host);
  return [
    [`{let ${value} = `, site.receiver, ";"],
    site.optional ? `if (${value} === null || ${value} === void 0) return;` : "",
    steps.map(([name, initial]) => [`let ${name} = `, initial, ";"]),
    `if (${isOurs}) switch (${tag}) {`,
    site.arms.map((arm) => [
      arm.tag === undefined ? "default:" : `case ${quote(arm.tag)}:`,
      asBlock(plan, arm, shared),
    ]),
    ["} return ", realCall, "}"],
  ];
}

function asConditionals(plan: Plan, site: Site): Part {
  const shared = dispatch(plan, site);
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
function declare(host: Host, names: string[], tails: Set<Span | undefined>): Edit[] {
  const declaration = names.length > 0 ? `var ${names.join(", ")};` : "";
  if (host.type === "Program") {
    // The end of the last statement, since a comment may end the file.
    const { start, end } = host.body.at(-1) ?? host;
    return [{ start, end, parts: [{ start, end }, `;${declaration}`] }];
  }
  const body = host.body ?? host;
  const { start, end } = body;
  if (!host.expression) return [{ start: end - 1, end, parts: `;${declaration}}` }];
  return [{ start, end, parts: [tails.has(body) ? "{" : "{return ", body, `;${declaration}}`] }];
}

export function rewrite(source: string, sites: readonly Site[]): Edit[] {
  let marker = "$m";
  while (source.includes(marker)) marker += marker;
  let count = 0;
  const fresh = (stem = ""): string => `${stem}${marker}${count++}`;
  const plan: Plan = { edits: [], variables: new Map(), fresh };

  for (const site of sites) {
    const { start, end } = site.tail ?? site.call;
    const parts = site.tail ? asSwitch(plan, site) : asConditionals(plan, site);
    const origin = site.call.callee.end - (site.method?.length ?? 1);
    plan.edits.push({ start, end, parts, origin });
  }
  const tails = new Set(sites.map(({ tail }) => tail));
  const bodies = [...plan.variables].flatMap(([host, names]) => declare(host, names, tails));
  return [...bodies, ...plan.edits];
}
