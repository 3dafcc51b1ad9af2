// From a type to its codec. `hint` is the name that an enum at that place would get.
import {
  type Definition,
  type Field,
  isScalar,
  type List,
  NO_DOC,
  type Struct,
  type Type,
  type Union,
} from "../model.js";
import type { Options } from "../options.js";
import type { Choices } from "./choices.js";
import { planCheck, planEnum } from "./enum-codecs.js";
import { takesDefault } from "./fits.js";
import { acceptsNull, resolved } from "./forms.js";
import { planLeaf } from "./leaf-codecs.js";
import { planStruct } from "./struct-codecs.js";
import type { Codec, Declaration, DefaultCodec } from "./types.js";
import type { Enum } from "./variant.js";

export interface Brief {
  readonly choices: Choices;
  readonly options: Options;
  /** Gives the name of `owner`, which is `wish` unless that is taken. */
  claim(owner: unknown, wish: string): string;
  /** A draft may leave copies to the final plan. */
  readonly isDraft: boolean;
  /** The fields whose codecs refuse their defaults. */
  readonly unreadable: ReadonlySet<Field>;
}

/** The payload of an enum whose members have all been joined into the one variant `Json`. */
const onlyJsonOf = ({ variants: [first, ...others] }: Enum): Type | undefined =>
  first?.payload?.kind === "whole" && others.length === 0 ? first.payload : undefined;

export class Planner {
  /** Each is after those of the enums inside it. */
  readonly declared = new Map<Definition, Declaration>();
  /** The defaults that must be decoded. */
  readonly defaults = new Map<DefaultCodec, Field>();
  /** Whether a draft has left a copy to the final plan. */
  hasGaps = false;
  /** An enum inside another type gets a definition, so that it has constructors. */
  private readonly inner = new Map<Union, Definition>();

  constructor(readonly brief: Brief) {}

  declare(definition: Definition): void {
    this.declared.set(definition, this.declarationOf(definition));
  }

  usesDefault(field: Field): boolean {
    return takesDefault(field) && !this.brief.unreadable.has(field);
  }

  codecOf(type: Type, hint: string): Codec {
    if (isScalar(type)) return planLeaf(type, this.brief.options);
    switch (type.kind) {
      case "any":
        return { kind: "unchecked" };
      case "ref":
        return this.refCodec(type.target, type.check, hint);
      case "union":
        return this.unionCodec(type, hint);
      case "nullable":
        return { kind: "nullable", inner: this.codecOf(type.inner, hint) };
      case "whole":
        return { kind: "whole", inner: this.checkCodec(type.inner, hint) };
      case "list":
        return this.listCodec(type, hint);
      case "tuple":
        return {
          kind: "tuple",
          items: type.items.map((item, index) => this.codecOf(item, `${hint}Item${index}`)),
        };
      case "struct":
        return this.structCodec(type, hint);
    }
  }

  /** The codec of what must not be missing. The builders take a missing value for `null`, where that fits. */
  requiredCodecOf(type: Type, hint: string): Codec {
    const inner = this.codecOf(type, hint);
    return acceptsNull(type) && type.kind !== "any" ? { kind: "required", inner } : inner;
  }

  /** The codec of a part of an object. A parent there must not carry off the keys of its child. */
  partCodecOf(type: Type, hint: string): Codec {
    const struct = resolved(type);
    const isParent = type.kind === "ref" && struct.kind === "struct" && struct.carried;
    return this.codecOf(isParent ? { ...struct, carried: [], original: type.target } : type, hint);
  }

  private declarationOf({ name, doc, type }: Definition): Declaration {
    if (type.kind === "union" && !onlyJsonOf(this.enumOf(type))) {
      const codec = planEnum(this.enumOf(type), this.brief.choices.open.has(type), name, this);
      return {
        kind: "enum",
        name,
        variantsName: this.brief.claim(name, `${name}Variants`),
        doc,
        codec,
      };
    }
    const inner = this.codecOf(type, type.kind === "nullable" ? `${name}Value` : name);
    // A Zod schema has no `decode` that returns a `Result`.
    return { kind: "type", name, doc, codec: isScalar(type) ? { kind: "required", inner } : inner };
  }

  enumOf(union: Union): Enum {
    return this.brief.choices.enums.get(union) as Enum; // Each union is there.
  }

  private refer(definition: Definition): Codec {
    return { kind: this.declared.has(definition) ? "named" : "lazy", name: definition.name };
  }

  private refCodec(target: Definition, check: Type | undefined, hint: string): Codec {
    const inner = this.refer(target);
    return check ? { kind: "checked", inner, check: this.checkCodec(check, hint) } : inner;
  }

  /** A codec whose value nobody sees, so that an enum needs no name. */
  private checkCodec(type: Type, hint: string): Codec {
    if (type.kind === "struct") return planStruct(type, hint, this);
    if (type.kind !== "union") return this.codecOf(type, hint);
    return planCheck(type.members, [], hint, this);
  }

  private structCodec(struct: Struct, place: string): Codec {
    const { original } = struct;
    // If a copy of `Pet` named `PetSize` early, another enum that wants that name would lose it.
    if (original && !this.declared.has(original) && this.brief.isDraft) {
      this.hasGaps = true;
      return this.refer(original);
    }
    const inner = planStruct(struct, original?.name ?? place, this);
    return this.brief.choices.whole.has(struct.flattened) ? { kind: "whole", inner } : inner;
  }

  private unionCodec(union: Union, hint: string): Codec {
    const json = onlyJsonOf(this.enumOf(union));
    if (json) return this.codecOf(json, hint);
    const known = this.inner.get(union);
    if (known) return this.refer(known);
    const definition = { name: this.brief.claim(union, hint), doc: NO_DOC, type: union };
    this.inner.set(union, definition);
    this.declare(definition);
    return this.refer(definition);
  }

  private listCodec({ item, min, max }: List, hint: string): Codec {
    const inner: Codec = { kind: "list", inner: this.codecOf(item, `${hint}Item`) };
    return min > 0 || max < Infinity ? { kind: "sized", inner, min, max } : inner;
  }
}
