// Structs and maps.
import { ANY, type Field, NO_DOC, type Struct, type Type } from "../model.js";
import { speaksOfRest } from "./footprint.js";
import { exclusionOf } from "./keywords.js";
import type { Parts } from "./parts.js";
import { isPatternMap } from "./quirks.js";
import type { Reader } from "./reader.js";
import { docOf, propertiesOf, type Site, sitesUnder } from "./schema.js";

const REST = ["additionalProperties", "unevaluatedProperties"];

export const isClosed = ({ own }: Parts): boolean =>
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
  return isPatternMap(patterned, parts.own) ? reader.read(patterned) : ANY;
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
