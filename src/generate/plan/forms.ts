// The forms that a type's JSON can take, with references, unions and flattened parts resolved.
import { ANY, NULL, type Struct, type Type, type Union } from "../model.js";
import { failTooLarge, MAX_TYPES } from "../report.js";

/** Types do not change once they are read, so each is looked at once. */
const once = <T>(compute: (type: Type) => T): ((type: Type) => T) => {
  const known = new WeakMap<Type, T>();
  return (type) => {
    const value = known.get(type) ?? compute(type);
    known.set(type, value);
    return value;
  };
};

const withPart = (struct: Struct, part: Type): Struct => {
  if (part.kind === "any") return { ...struct, rest: ANY };
  if (part.kind !== "struct") return struct;
  return { ...struct, fields: [...struct.fields, ...part.fields], rest: struct.rest ?? part.rest };
};

const multiplyOut = (struct: Struct): Struct[] => {
  let forms: Struct[] = [{ ...struct, flattened: [] }];
  for (const { type } of struct.flattened) {
    const parts = formsOf(type);
    if (forms.length * parts.length > MAX_TYPES) failTooLarge(struct.pointer);
    forms = forms.flatMap((form) => parts.map((part) => withPart(form, part)));
  }
  return forms;
};

export const formsOf: (type: Type) => readonly Type[] = once((type) => {
  switch (type.kind) {
    case "never":
      return [];
    case "ref":
      return formsOf(type.target.type);
    case "whole":
      return formsOf(type.inner);
    case "nullable":
      return [...formsOf(type.inner), NULL];
    case "union":
      return [...new Set(type.members.flatMap((member) => formsOf(member.type)))];
    case "struct":
      return type.flattened.length > 0 ? multiplyOut(type) : [type];
    default:
      return [type];
  }
});

export const resolved = (type: Type): Type =>
  type.kind === "ref" ? resolved(type.target.type) : type;

const unionsOfAll = (parts: readonly { type: Type }[]): Union[] => [
  ...new Set(parts.flatMap(({ type }) => unionsAt(type))),
];

/** The unions that read a type's JSON itself, and not something inside it. */
export const unionsAt: (type: Type) => readonly Union[] = once((given) => {
  const type = resolved(given);
  if (type.kind === "nullable" || type.kind === "whole") return unionsAt(type.inner);
  if (type.kind === "struct") return unionsOfAll(type.flattened);
  return type.kind === "union" ? [type, ...unionsOfAll(type.members)] : [];
});

/** It does not multiply a struct out, which is never `null`. */
export const acceptsNull: (type: Type) => boolean = once((given) => {
  const type = resolved(given);
  if (type.kind === "union") return type.members.some((member) => acceptsNull(member.type));
  return ["any", "null", "nullable"].includes(type.kind);
});
