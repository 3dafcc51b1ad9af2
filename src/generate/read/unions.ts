// `oneOf` and `anyOf`, and lists of JSON types.
import { type Member, NEVER, NO_DOC, NULL, nullable, type Type, type Union } from "../model.js";
import { pascalCase } from "../names.js";
import { acceptsAll } from "./keywords.js";
import { type Choice, type Parts, partsOf, withSite } from "./parts.js";
import type { Reader } from "./reader.js";
import { constantName } from "./scalars.js";
import { docOf, type Site } from "./schema.js";

const NAMES_BY_KIND: Partial<Record<Type["kind"], string>> = {
  any: "Value",
  bigint: "Integer",
  list: "Array",
  struct: "Object",
  union: "Choice",
};

export const nameOfType = (type: Type): string => {
  if (type.kind === "constant") return constantName(type.value);
  if (type.kind === "nullable") return nameOfType(type.inner);
  return NAMES_BY_KIND[type.kind] ?? pascalCase(type.kind);
};

const readMember = (site: Site, shared: Parts, reader: Reader): Member => {
  // This is how schemars writes `null` for OpenAPI 3.0.
  const isNull = site.schema.nullable && acceptsAll(site);
  const type = isNull ? NULL : reader.readParts(withSite(shared, site));
  const [ref] = partsOf(site).refs;
  const name = site.schema.title ?? (ref && reader.document.resolve(ref).key);
  return { name: name ? pascalCase(name) : nameOfType(type), type, doc: docOf([site]) };
};

const NULL_MEMBER: Member = { name: "Null", type: NULL, doc: NO_DOC };

/** A member that is an `enum` stands for each of its values, and one that may be `null` for two. */
const spread = (member: Member): readonly Member[] => {
  const { type } = member;
  if (type.kind === "never") return [];
  if (type.kind === "nullable") return [...spread({ ...member, type: type.inner }), NULL_MEMBER];
  const isConstants =
    type.kind === "union" && type.members.every((each) => each.type.kind === "constant");
  return isConstants ? type.members : [member];
};

/** The simplest type that is any one of the members. */
export const simplify = (union: Union): Type => {
  const all = union.members.flatMap(spread);
  const firstNull = all.find(({ type }) => type.kind === "null");
  const members = all.filter((member) => member.type.kind !== "null" || member === firstNull);
  const [only, ...others] = members.filter((member) => member !== firstNull);
  if (others.length > 0) return { ...union, members };
  if (firstNull) return nullable(only?.type ?? NEVER);
  if (!only) return NEVER;
  // An enum with one variant is written so.
  const mayBeVariant = only.type.kind === "struct" || only.type.kind === "constant";
  return mayBeVariant ? { ...union, members } : only.type;
};

/** Reads each member together with `shared`, which all must fit too. */
export const readChoice = (choice: Choice, shared: Parts, reader: Reader): Type =>
  simplify({
    ...choice,
    kind: "union",
    members: choice.members.map((site) => readMember(site, shared, reader)),
  });
