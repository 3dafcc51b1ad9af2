// Structs and maps, and the parts that are flattened into them.
import { ANY, type Field, NO_DOC, nullable, type Struct, type Type } from "../model.js";
import { camelCase } from "../names.js";
import { eitherOf, type Footprint, isObjectOnly, ownKeys, speaksOfRest } from "./footprint.js";
import { acceptsAll, exclusionOf } from "./keywords.js";
import { type Choice, NO_PARTS, type Parts, withSite } from "./parts.js";
import type { Reader } from "./reader.js";
import { docOf, propertiesOf, type Site, sitesUnder } from "./schema.js";
import { readChoice } from "./unions.js";

const REST = ["additionalProperties", "unevaluatedProperties"];

const isClosed = ({ own }: Parts): boolean =>
  own.some(
    ({ schema }) => !schema.patternProperties && REST.some((keyword) => schema[keyword] === false),
  );

const readRest = (parts: Parts, reader: Reader): Type | undefined => {
  if (isClosed(parts) || !speaksOfRest(parts)) return undefined;
  const patterned = parts.own.flatMap((site) =>
    propertiesOf(site, "patternProperties").map(([, value]) => value),
  );
  const others = parts.own.flatMap((site) => REST.flatMap((keyword) => sitesUnder(site, keyword)));
  if (patterned.length === 0) return reader.read(others);
  // This is how schemars writes a map with integer keys.
  const isMap =
    patterned.length === 1 && parts.own.some(({ schema }) => schema.additionalProperties === false);
  return isMap ? reader.read(patterned) : ANY;
};

const readFields = ({ own }: Parts, rest: Type | undefined, reader: Reader): Field[] => {
  const required = new Set(own.flatMap(({ schema }) => schema.required ?? []));
  const sitesByKey = new Map<string, Site[]>();
  for (const [key, site] of own.flatMap((each) => propertiesOf(each))) {
    sitesByKey.set(key, [...(sitesByKey.get(key) ?? []), site]);
  }
  return [...new Set([...sitesByKey.keys(), ...required])].map((key) => {
    const sites = sitesByKey.get(key);
    const isRequired = required.has(key);
    const withDefault = isRequired ? undefined : sites?.find(({ schema }) => "default" in schema);
    return {
      key,
      type: sites ? reader.read(sites) : (rest ?? ANY),
      isRequired,
      fallback: withDefault?.schema.default,
      doc: sites ? docOf(sites) : NO_DOC,
      pointer: withDefault?.pointer ?? "",
    };
  });
};

export const readObject = (parts: Parts, reader: Reader): Struct => {
  const rest = readRest(parts, reader);
  const [exclusion, ...unchecked] = parts.own.filter(exclusionOf);
  for (const { pointer } of unchecked) reader.warn(`${pointer}/not`, "not is not checked");
  return {
    kind: "struct",
    fields: readFields(parts, rest, reader),
    flattened: [],
    rest,
    isClosed: isClosed(parts),
    exclusion: exclusion && exclusionOf(exclusion),
    pointer: parts.own[0]?.pointer ?? "#",
  };
};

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
  const [first, second, ...others] = choice.members;
  // This is how schemars writes a flattened `Option` of an enum.
  const isOption = first?.schema.oneOf && second && acceptsAll(second) && others.length === 0;
  const print = eitherOf((isOption ? [first] : choice.members).map(reader.footprintOf));
  const read = (): Type =>
    isOption
      ? nullable(reader.readParts(withSite(OBJECT, first)))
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
