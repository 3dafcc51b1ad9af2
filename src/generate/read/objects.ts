// Structs and maps.
import { ANY, type Field, NO_DOC, type Struct, type Type } from "../model.js";
import { eitherOf } from "./footprint.js";
import { exclusionOf, hasLinks } from "./keywords.js";
import { mapKeysOf } from "./maps.js";
import type { Parts } from "./parts.js";
import type { Reader } from "./reader.js";
import { isClosed, readRest } from "./rest.js";
import { docOf, propertiesOf, type Site } from "./schema.js";

const readFields = ({ own }: Parts, rest: Type | undefined, reader: Reader): Field[] => {
  const required = new Set(own.flatMap(({ schema }) => schema.required ?? []));
  const sitesByKey = new Map<string, Site[]>();
  for (const [key, site] of own.flatMap((each) => propertiesOf(each))) {
    sitesByKey.set(key, [...(sitesByKey.get(key) ?? []), site]);
  }
  return [...new Set([...sitesByKey.keys(), ...required])].map((key) => {
    const sites = sitesByKey.get(key);
    const type = sites ? reader.read(sites) : (rest ?? ANY);
    // The footprint knows the flags of what a field refers to. Most fields have neither.
    const flagged = sites?.filter(
      ({ schema }) => schema.readOnly || schema.writeOnly || hasLinks(schema),
    );
    const { isReadOnly, isWriteOnly } = eitherOf(flagged?.map(reader.footprintOf) ?? []);
    const isListed = required.has(key);
    const hasDefault = !isListed && !(isWriteOnly && reader.edition.omitsWriteOnlyDefaults);
    const withDefault = hasDefault ? sites?.find(({ schema }) => "default" in schema) : undefined;
    return {
      key,
      type,
      isRequired: isListed && !isWriteOnly,
      isRequiredInRequest: isListed && !isReadOnly,
      fallback: withDefault?.schema.default,
      doc: sites ? docOf(sites) : NO_DOC,
      pointer: withDefault?.pointer ?? "",
    };
  });
};

export const readObject = (parts: Parts, reader: Reader): Struct => {
  const keys = mapKeysOf(parts, reader)?.read();
  const rest = readRest(keys ? { ...parts, isFreeForm: true } : parts, reader);
  const [excluding, ...unchecked] = parts.own.filter(exclusionOf);
  for (const { pointer } of unchecked) reader.warn(`${pointer}/not`, "not is not checked");
  return {
    kind: "struct",
    fields: readFields(parts, rest, reader),
    flattened: [],
    rest,
    keys,
    isClosed: isClosed(parts, reader),
    exclusion: excluding && exclusionOf(excluding),
    pointer: parts.own[0]?.pointer ?? "#",
  };
};
