// `oneOf` and `anyOf`, and lists of JSON types.
import { type Member, NEVER, NO_DOC, NULL, nullable, type Type, type Union } from "../model.js";
import { pascalCase } from "../names.js";
import { acceptsAll } from "./keywords.js";
import { type Choice, type Parts, partsOf, withSite } from "./parts.js";
import { meansNull } from "./quirks.js";
import type { Reader } from "./reader.js";
import { constantName } from "./scalars.js";
import { docOf, type Site } from "./schema.js";

const NAMES_BY_KIND: Partial<Record<Type["kind"], string>> = {
  any: "Value",
  bigint: "Integer",
  list: "Array",
  struct: "Object",
};

export const nameOfType = (type: Type): string => {
  if (type.kind === "constant") return constantName(type.value);
  if (type.kind === "nullable") return nameOfType(type.inner);
  return NAMES_BY_KIND[type.kind] ?? pascalCase(type.kind);
};

const readMember = (site: Site, shared: Parts, reader: Reader): Member => {
  // Where the members must be objects, one that says nothing keeps all their keys.
  const isFreeForm = shared.isFreeForm || acceptsAll(site);
  const type = meansNull(site) ? NULL : reader.readParts(withSite({ ...shared, isFreeForm }, site));
  const [ref] = partsOf(site).refs;
  const name = site.schema.title ?? (ref && reader.document.resolve(ref).key);
  return { name: name ? pascalCase(name) : nameOfType(type), type, doc: docOf([site]) };
};

/** The member, apart from the `null` that it may be. */
const splitNull = (member: Member): Member[] =>
  member.type.kind === "nullable"
    ? [
        { ...member, type: member.type.inner },
        { name: "Null", type: NULL, doc: NO_DOC },
      ]
    : [member];

/** A union inside a union, such as an `enum` of unit variants, adds its members. */
const spread = (member: Member): readonly Member[] =>
  member.type.kind === "union" ? member.type.members : [member];

/** The simplest type that is any one of the members. */
export const simplify = (union: Union): Type => {
  const possible = union.members.flatMap(splitNull).filter(({ type }) => type.kind !== "never");
  const [only, ...others] = possible.filter(({ type }) => type.kind !== "null");
  const all = possible.flatMap(spread);
  const firstNull = all.find(({ type }) => type.kind === "null");
  // A single struct or constant is how an enum with one variant is written.
  const isVariant = !firstNull && (only?.type.kind === "struct" || only?.type.kind === "constant");
  if (others.length > 0 || isVariant) {
    return {
      ...union,
      members: all.filter((each) => each.type.kind !== "null" || each === firstNull),
    };
  }
  return firstNull ? nullable(only?.type ?? NEVER) : (only?.type ?? NEVER);
};

/** Reads each member together with `shared`, which all must fit too. */
export const readChoice = (choice: Choice, shared: Parts, reader: Reader): Type =>
  simplify({
    ...choice,
    kind: "union",
    members: choice.members.map((site) => readMember(site, shared, reader)),
  });
