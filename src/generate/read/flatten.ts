// The references and unions beside an object's fields, as fields that serde flattens.
import { nullable, type Struct, type Type } from "../model.js";
import { camelCase } from "../names.js";
import { eitherOf, type Footprint, isObjectOnly, ownKeys } from "./footprint.js";
import { readObject } from "./objects.js";
import { type Choice, NO_PARTS, type Parts, withSite } from "./parts.js";
import { meansNull, optionalEnumIn } from "./quirks.js";
import type { Reader } from "./reader.js";
import { isClosed, keepsRest } from "./rest.js";
import { discriminatorOf, namedTypes, type Site, valuesOf } from "./schema.js";
import { readChoice } from "./unions.js";

interface Link {
  readonly name: string;
  readonly print: Footprint;
  /** Its pointer, if a nullable member lets any object pass: serde takes what does not fit for none. */
  readonly laxAt: string | undefined;
  read(): Type;
}

const OBJECT: Parts = { ...NO_PARTS, types: ["object"] };

const refLink = (ref: Site, reader: Reader): Link => {
  const { key, site } = reader.lineage.resolve(ref);
  const print = reader.footprintOf(site);
  return {
    name: camelCase(key),
    print,
    laxAt: print.isNullable ? `${ref.pointer}/$ref` : undefined,
    read: () => reader.refer(ref),
  };
};

const choiceLink = (choice: Choice, reader: Reader): Link => {
  const optional = optionalEnumIn(choice.members);
  const print = eitherOf((optional ? [optional] : choice.members).map(reader.footprintOf));
  const read = (): Type =>
    optional
      ? nullable(reader.readParts(withSite(OBJECT, optional)))
      : readChoice(choice, OBJECT, reader);
  const isLax = print.isNullable && !choice.members.some(meansNull);
  return { name: "variant", print, laxAt: isLax ? choice.pointer : undefined, read };
};

/**
 * Reads an object whose references and unions are flattened fields. It returns `undefined` if they
 * cannot be, because two parts would read the same key, or one might be no object.
 */
export const readFlattened = (parts: Parts, reader: Reader): Struct | undefined => {
  const refs = parts.refs.map((ref) => refLink(ref, reader));
  const links = [...refs, ...parts.choices.map((choice) => choiceLink(choice, reader))];
  const prints = links.map(({ print }) => print);
  const keys = [...new Set(ownKeys(parts.own)), ...prints.flatMap((print) => [...print.keys])];
  // Such a union is a tagged enum, whose variants each have the other fields.
  const isToldByOwnKey = ({ holder }: Choice): boolean =>
    ownKeys(parts.own).some((key) => holder && key === discriminatorOf(holder)?.key);
  const hasFalse = parts.own.some(({ schema }) => schema.type?.length === 0);
  const canFlatten =
    !hasFalse &&
    isObjectOnly(parts, prints) &&
    refs.every(({ print }) => print.isObject) &&
    new Set(keys).size === keys.length &&
    !(reader.edition.seesAllTags && parts.choices.some(isToldByOwnKey)) &&
    !isClosed(parts, reader) &&
    !keepsRest(parts) &&
    (links.length === 1 || prints.every(({ takesRest }) => !takesRest));
  if (!canFlatten) return undefined;
  for (const { schema, pointer } of parts.own) {
    const isAtOdds = valuesOf(schema) || (schema.type && !namedTypes(schema).includes("object"));
    if (isAtOdds)
      reader.warn(pointer, "it is not checked, since the other parts make this an object");
  }
  for (const { laxAt } of links) {
    if (laxAt) reader.warn(laxAt, "it is not checked that a member fits, since one is nullable");
  }
  const flattened = links.map(({ name, read }) => {
    const type = read();
    const isToldOutside =
      type.kind === "union" && ownKeys(parts.own).some((key) => key === type.discriminator);
    return { name, type: isToldOutside ? { ...type, isToldOutside } : type };
  });
  return { ...readObject(parts, reader), flattened };
};
