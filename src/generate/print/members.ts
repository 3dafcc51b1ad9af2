// The members of a struct as TypeScript has them. Its type and its codec must agree on these.
import { type Doc, type Field, mapOf, NO_DOC, type Struct, type Type } from "../model.js";
import { createNamer } from "../names.js";
import type { Options } from "../options.js";
import { takesDefault } from "../plan/fits.js";
import { unionsAt } from "../plan/forms.js";

export interface StructMember {
  readonly name: string;
  /** If `isOption`, this is the option's content. */
  readonly type: Type;
  readonly isOption: boolean;
  readonly presence: "required" | "optional" | "default" | "flattened";
  readonly fallback?: unknown;
  readonly doc: Doc;
}

/** The type of a map's values, if the struct is no more than a map. */
export const mapValueOf = ({ fields, flattened, rest }: Struct): Type | undefined =>
  fields.length === 0 && flattened.length === 0 ? rest : undefined;

const presenceOf = (field: Field): StructMember["presence"] => {
  if (field.isRequired) return "required";
  return takesDefault(field) ? "default" : "optional";
};

export const membersOf = (
  { fields, flattened, rest, pointer }: Struct,
  options: Options,
): StructMember[] => {
  const contentOf = (type: Type): Pick<StructMember, "type" | "isOption"> =>
    options.option && type.kind === "nullable"
      ? { type: type.inner, isOption: true }
      : { type, isOption: false };
  const claim = createNamer(fields.map(({ key }) => key));
  // A struct takes its keys away from the parts that follow it, and an enum may not.
  const hasEnum = ({ type }: { type: Type }): boolean => unionsAt(type).length > 0;
  const parts = [
    ...flattened.filter((part) => !hasEnum(part)),
    ...flattened.filter(hasEnum),
    ...(rest ? [{ name: "rest", type: mapOf(rest, pointer) }] : []),
  ];
  return [
    ...fields.map((field) => ({
      ...field,
      ...contentOf(field.type),
      name: field.key,
      presence: presenceOf(field),
    })),
    ...parts.map(({ name, type }) => ({
      ...contentOf(type),
      name: claim(name),
      presence: "flattened" as const,
      doc: NO_DOC,
    })),
  ];
};
