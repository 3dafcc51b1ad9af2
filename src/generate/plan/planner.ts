// From a type to its codec. `hint` is the name that an enum at that place would get.
import {
  type Definition,
  isScalar,
  type List,
  NO_DOC,
  type Struct,
  type Type,
  type Union,
} from "../model.js";
import type { Scope } from "../names.js";
import type { Options } from "../options.js";
import type { Choices } from "./choices.js";
import { type Enum, untaggedVariants, withDistinctNames } from "./enums.js";
import { acceptsNull } from "./forms.js";
import { planLeaf } from "./leaves.js";
import { planStruct } from "./structs.js";
import type { Codec, Declaration } from "./types.js";
import { planEnum } from "./variants.js";

/** The payload of an enum whose members have all been joined into the one variant `Json`. */
const onlyJsonOf = ({ variants: [first, ...others] }: Enum): Type | undefined =>
  first?.payload?.kind === "whole" && others.length === 0 ? first.payload : undefined;

export class Planner {
  readonly declarations: Declaration[] = [];
  private readonly declared = new Set<Definition>();
  /** An enum inside another type gets a definition, so that it has constructors. */
  private readonly inner = new Map<Union, Definition>();

  constructor(
    private readonly choices: Choices,
    readonly options: Options,
    private readonly scope: Scope,
  ) {}

  /** Adds a declaration, after those of the enums inside it. */
  declare(definition: Definition): void {
    this.declarations.push(this.declarationOf(definition));
    this.declared.add(definition);
  }

  codecOf(type: Type, hint: string): Codec {
    if (isScalar(type)) return planLeaf(type);
    switch (type.kind) {
      case "any":
        return { kind: "unchecked" };
      case "ref":
        return this.refer(type.target);
      case "union":
        return this.unionCodec(type, hint);
      case "nullable":
        return { kind: "nullable", inner: this.codecOf(type.inner, hint) };
      case "whole":
        return this.wholeCodec(type.inner, hint);
      case "list":
        return this.listCodec(type, hint);
      case "tuple":
        return {
          kind: "tuple",
          items: type.items.map((item, index) => this.codecOf(item, `${hint}Item${index}`)),
        };
      case "struct":
        return this.choices.whole.has(type.flattened)
          ? this.wholeCodec(type, hint)
          : planStruct(type, hint, this);
    }
  }

  /** The codec of what must not be missing. The builders take a missing value for `null`, where that fits. */
  requiredCodecOf(type: Type, hint: string): Codec {
    const inner = this.codecOf(type, hint);
    return acceptsNull(type) && type.kind !== "any" ? { kind: "required", inner } : inner;
  }

  private declarationOf({ name, doc, type }: Definition): Declaration {
    if (type.kind === "union" && !onlyJsonOf(this.enumOf(type))) {
      const codec = planEnum(this.enumOf(type), this.choices.open.has(type), name, this);
      return { kind: "enum", name, variantsName: this.scope.claim(`${name}Variants`), doc, codec };
    }
    const inner = this.codecOf(type, type.kind === "nullable" ? `${name}Value` : name);
    // A Zod schema has no `decode` that returns a `Result`.
    return { kind: "type", name, doc, codec: isScalar(type) ? { kind: "required", inner } : inner };
  }

  private enumOf(union: Union): Enum {
    return this.choices.enums.get(union) as Enum; // Each union is there.
  }

  private refer(definition: Definition): Codec {
    return { kind: this.declared.has(definition) ? "named" : "lazy", name: definition.name };
  }

  private unionCodec(union: Union, hint: string): Codec {
    const json = onlyJsonOf(this.enumOf(union));
    if (json) return this.codecOf(json, hint);
    const known = this.inner.get(union);
    if (known) return this.refer(known);
    const definition = { name: this.scope.claim(hint), doc: NO_DOC, type: union };
    this.inner.set(union, definition);
    this.declare(definition);
    return this.refer(definition);
  }

  private wholeCodec(check: Struct | Union, hint: string): Codec {
    if (check.kind === "struct") return { kind: "whole", inner: planStruct(check, hint, this) };
    const variants = withDistinctNames(untaggedVariants(check.members));
    return { kind: "whole", inner: planEnum({ variants }, false, hint, this) };
  }

  private listCodec({ item, min, max }: List, hint: string): Codec {
    const inner: Codec = { kind: "list", inner: this.codecOf(item, `${hint}Item`) };
    return min > 0 || max < Infinity ? { kind: "sized", inner, min, max } : inner;
  }
}
