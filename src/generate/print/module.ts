// The generated module: its definitions, each after those that it needs.
import { type Definition, NO_DOC, type Type, typesIn, type Union } from "../model.js";
import type { Scope } from "../names.js";
import type { Options } from "../options.js";
import type { Plan } from "../plan/plan.js";
import { printCodec } from "./codecs.js";
import { enumCodec, unknownVariant, variantsType } from "./enums.js";
import { isLeaf } from "./leaves.js";
import { preambleFor } from "./preamble.js";
import { call, comment, thunk } from "./text.js";
import { printType } from "./types.js";

/** The same, with each before those that refer to it, but for cycles. A chain may be of any length. */
const inOrder = (definitions: readonly Definition[]): Definition[] => {
  const begun = new Set<Definition>();
  const ordered: Definition[] = [];
  const stack = definitions.map((definition) => ({ definition, isReady: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { definition, isReady } = top;
    if (isReady) ordered.push(definition);
    if (begun.has(definition)) continue;
    begun.add(definition);
    stack.push({ definition, isReady: true });
    for (const type of typesIn(definition.type).reverse()) {
      if (type.kind === "ref") stack.push({ definition: type.target, isReady: false });
    }
  }
  return ordered;
};

/** A bundler drops an unused definition only if it knows that all the calls in it are pure. */
const pure = (codec: string): string =>
  `/* @__PURE__ */ (() =>\n  ${codec.replaceAll("\n", "\n  ")})()`;

export class Module {
  private readonly used = new Set<string>();
  private readonly blocks: string[] = [];
  private readonly written = new Set<Definition>();
  private readonly enums = new Map<Type, Definition>();

  constructor(
    readonly plan: Plan,
    readonly options: Options,
    private readonly scope: Scope,
  ) {}

  print(definitions: readonly Definition[]): string {
    for (const definition of inOrder(definitions)) this.write(definition);
    return `${[...preambleFor(this.used), ...this.blocks].join("\n\n")}\n`;
  }

  /** Notes that the module needs `name` from its preamble. */
  use(name: string): string {
    this.used.add(name);
    return name;
  }

  call(name: string, ...args: string[]): string {
    return call(this.use(name), ...args);
  }

  refer(definition: Definition): string {
    return this.written.has(definition)
      ? definition.name
      : this.call("lazy", thunk(definition.name));
  }

  /** An enum inside another type gets a definition, named `hint`, so that it has constructors. */
  definitionOf(union: Union, hint = ""): Definition {
    const known = this.enums.get(union);
    if (known) return known;
    const definition = { name: this.scope.claim(hint), doc: NO_DOC, type: union };
    this.enums.set(union, definition);
    this.write(definition);
    return definition;
  }

  private write(definition: Definition): void {
    const type = this.plan.settled(definition.type);
    this.blocks.push(
      type.kind === "union" ? this.enumBlock(definition, type) : this.typeBlock(definition),
    );
    this.written.add(definition);
  }

  // In both, the codec comes first: it names the enums that the type refers to.
  private typeBlock({ name, doc, type }: Definition): string {
    const description = printCodec(type, type.kind === "nullable" ? `${name}Value` : name, this);
    // A Zod schema has no `decode` that returns a `Result`.
    const codec = isLeaf(type) ? this.call("required", description) : description;
    return [
      `${comment(doc)}export type ${name} = ${printType(type, this)};`,
      `export const ${name}: ${this.use("SerdeCodec")}<${name}> = ${pure(codec)};`,
    ].join("\n");
  }

  private enumBlock({ name, doc }: Definition, union: Union): string {
    const planned = this.plan.enumOf(union);
    const unknown = this.plan.isOpen(union) ? unknownVariant(planned, this) : undefined;
    const codec = enumCodec(planned, name, this, unknown);
    const variants = this.scope.claim(`${name}Variants`);
    return [
      `${comment(doc)}export type ${name} = ${this.use("EnumOf")}<${variants}>;`,
      `export type ${variants} = ${variantsType(planned, this, unknown)};`,
      `export const ${name}: ${this.use("SerdeEnum")}<${variants}> = ${pure(codec)};`,
    ].join("\n");
  }
}
