// The type of a definition's JSON, as it travels in either direction.
import {
  ANY,
  type Definition,
  type Field,
  NO_DOC,
  type Struct,
  type Type,
  type Union,
} from "../model.js";
import type { Choices } from "./choices.js";
import { formsOf, unionsAt } from "./forms.js";
import type { JsonField, JsonType } from "./types.js";
import { type Enum, isNumbered, type Variant } from "./variant.js";

export interface JsonContext {
  readonly choices: Choices;
  /** The name of the JSON type of a definition, or of an enum inside one. */
  nameOf(type: Definition | Union): string | undefined;
}

const UNKNOWN: JsonType = { kind: "unknown" };
const STRING: JsonType = { kind: "string" };

const objectOf = (fields: readonly JsonField[], rest?: JsonType): JsonType => ({
  kind: "object",
  fields,
  rest,
});

const needed = (name: string, type: JsonType): JsonField => ({
  name,
  doc: NO_DOC,
  isOptional: false,
  type,
});

const join = (kind: "union" | "intersection", parts: readonly JsonType[]): JsonType => ({
  kind,
  parts,
});

/** Whether the type has an index signature, which would not let the keys of other parts pass. */
const mayBeMap = (type: Type): boolean =>
  formsOf(type).some(
    (form) =>
      form.kind === "any" || (form.kind === "struct" && form.rest && form.fields.length === 0),
  );

export class JsonPlanner {
  constructor(private readonly context: JsonContext) {}

  /** The same as `typeOf`, but that an enum is written out. */
  bodyOf(type: Type): JsonType {
    return type.kind === "union" ? this.enumType(type) : this.typeOf(type);
  }

  private typeOf(type: Type): JsonType {
    switch (type.kind) {
      case "any":
        return UNKNOWN;
      case "integer":
        return { kind: "number" };
      case "bigint":
        return join("union", [{ kind: "number" }, { kind: "bigint" }]);
      case "constant":
        return { kind: "constant", value: type.value };
      case "ref":
      case "union": {
        const name = this.context.nameOf(type.kind === "ref" ? type.target : type);
        return name === undefined ? this.bodyOf(type) : { kind: "named", name };
      }
      case "nullable":
        return join("union", [this.typeOf(type.inner), { kind: "null" }]);
      case "whole":
        return join(
          "union",
          type.inner.members.map((each) => this.typeOf(each.type)),
        );
      case "list":
        return { kind: "array", item: this.typeOf(type.item) };
      case "tuple":
        return { kind: "tuple", items: type.items.map((item) => this.typeOf(item)) };
      case "struct":
        return this.structType(type, []);
      default:
        return { kind: type.kind };
    }
  }

  /** The type of a part of an object. An option may add nothing to it. */
  private partOf(type: Type): JsonType {
    if (type.kind === "nullable") return join("union", [this.partOf(type.inner), objectOf([])]);
    return mayBeMap(type) ? objectOf([], UNKNOWN) : this.typeOf(type);
  }

  private fieldOf({ key, doc, type, isRequired, isRequiredInRequest }: Field): JsonField {
    return {
      name: key,
      doc,
      isOptional: !(isRequired && isRequiredInRequest),
      type: this.typeOf(type),
    };
  }

  private structType(struct: Struct, tag: readonly JsonField[]): JsonType {
    const { flattened, rest, keys } = struct;
    const fields = [...tag, ...struct.fields.map((field) => this.fieldOf(field))];
    if (rest && fields.length + flattened.length === 0) return this.mapType(keys ?? ANY, rest);
    const own = objectOf(fields, rest && UNKNOWN);
    const parts = flattened.map(({ type }) => this.partOf(type));
    return join(
      "intersection",
      fields.length > 0 || rest || parts.length === 0 ? [own, ...parts] : parts,
    );
  }

  private mapType(keys: Type, value: Type): JsonType {
    const constants = formsOf(keys).flatMap((form) =>
      form.kind === "constant" ? `${form.value}` : [],
    );
    const isClosed =
      constants.length > 0 && !unionsAt(keys).some((union) => this.context.choices.open.has(union));
    return isClosed
      ? { kind: "table", keys: constants, value: this.typeOf(value) }
      : objectOf([], this.typeOf(value));
  }

  private enumType(union: Union): JsonType {
    const { enums, open } = this.context.choices;
    const planned = enums.get(union) as Enum; // Each union is there.
    const variants = planned.variants.map((variant) => this.variantType(variant, planned));
    return join("union", open.has(union) ? [...variants, unknownVariantOf(planned)] : variants);
  }

  private variantType(variant: Variant, { key, content, routing }: Enum): JsonType {
    const { tag, payload, member, isDefault = false } = variant;
    if (key === undefined || tag === undefined) return this.typeOf(member.type);
    const isOptional =
      isDefault && routing?.routes.some(({ tags }) => tags.includes(undefined)) === true;
    const field = { ...needed(key, { kind: "constant", value: tag }), isOptional };
    if (!payload) return objectOf([field]);
    if (content !== undefined) return objectOf([field, needed(content, this.typeOf(payload))]);
    if (payload.kind === "struct") return this.structType(payload, [field]);
    return join("intersection", [objectOf([field]), this.partOf(payload)]);
  }
}

function unknownVariantOf(planned: Enum): JsonType {
  if (isNumbered(planned)) return { kind: "number" };
  if (planned.key === undefined) return join("union", [STRING, objectOf([], UNKNOWN)]);
  return objectOf([needed(planned.key, STRING)], UNKNOWN);
}
