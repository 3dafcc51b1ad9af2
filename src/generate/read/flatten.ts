// The references and unions beside an object's fields, as fields that serde flattens.
import { nullable, type Struct, type Type } from "../model.js";
import { camelCase } from "../names.js";
import { eitherOf, type Footprint, isObjectOnly, ownKeys, speaksOfRest } from "./footprint.js";
import { isClosed, readObject } from "./objects.js";
import { type Choice, NO_PARTS, type Parts, withSite } from "./parts.js";
import { optionalEnumIn } from "./quirks.js";
import type { Reader } from "./reader.js";
import type { Site } from "./schema.js";
import { readChoice } from "./unions.js";

interface Link {
  readonly name: string;
  readonly print: Footprint;
  read(): Type;
}

const OBJECT: Parts = { ...NO_PARTS, types: ["object"] };

const refLink = (ref: Site, reader: Reader): Link => {
  const { key, site } = reader.document.resolve(ref);
  return { name: camelCase(key), print: reader.footprintOf(site), read: () => reader.refer(ref) };
};

const choiceLink = (choice: Choice, reader: Reader): Link => {
  const optional = optionalEnumIn(choice.members);
  const print = eitherOf((optional ? [optional] : choice.members).map(reader.footprintOf));
  const read = (): Type =>
    optional
      ? nullable(reader.readParts(withSite(OBJECT, optional)))
      : readChoice(choice, OBJECT, reader);
  return { name: "variant", print, read };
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
  const canFlatten =
    isObjectOnly(parts, prints) &&
    refs.every(({ print }) => print.isObject) &&
    new Set(keys).size === keys.length &&
    !isClosed(parts) &&
    !speaksOfRest(parts) &&
    (links.length === 1 || prints.every(({ takesRest }) => !takesRest));
  if (!canFlatten) return undefined;
  const flattened = links.map(({ name, read }) => ({ name, type: read() }));
  return { ...readObject(parts, reader), flattened };
};
