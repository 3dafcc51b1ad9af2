// The keys of a map, where they are an enum or integers.
import type { Type } from "../model.js";
import { impliedTypes } from "./keywords.js";
import { type Parts, partsOf } from "./parts.js";
import { integerKeysOf, isPatternMap } from "./quirks.js";
import type { Reader } from "./reader.js";
import { propertiesOf, type Site, sitesUnder, valuesOf } from "./schema.js";

/** Whether all that fits is one of a list of strings. */
const isStringEnum = (site: Site, reader: Reader): boolean => {
  const { own, refs, choices, isNullable } = partsOf(site);
  return (
    !isNullable &&
    (own.some(({ schema }) => valuesOf(schema)?.every((value) => typeof value === "string")) ||
      refs.some((ref) => isStringEnum(reader.lineage.resolve(ref).site, reader)) ||
      choices.some(({ members }) => members.every((member) => isStringEnum(member, reader))))
  );
};

const isTyped = (keys: Site, reader: Reader): boolean =>
  [...reader.footprintOf(keys).types].join() === "integer" || isStringEnum(keys, reader);

export interface MapKeys {
  /** The pointer of the keyword that describes them. */
  readonly pointer: string;
  read(): Type;
}

/** The keys of `parts`, if those are no more than a map, and the edition gives the keys a type. */
export const mapKeysOf = (parts: Parts, reader: Reader): MapKeys | undefined => {
  if (!reader.edition.typesMapKeys) return undefined;
  const { own, refs, choices } = parts;
  const site = own.find(({ schema }) => schema.propertyNames || schema.patternProperties);
  if (!site || refs.length + choices.length > 0) return undefined;
  const isObject = (parts.types ?? impliedTypes(own)).includes("object");
  const hasFields = own.some(
    (each) => propertiesOf(each).length > 0 || each.schema.required?.length,
  );
  if (!isObject || hasFields) return undefined;

  const patterned = own.flatMap((each) => propertiesOf(each, "patternProperties"));
  const [pattern] = patterned.map(([source]) => source);
  if (pattern !== undefined) {
    const integers = isPatternMap(patterned, own) ? integerKeysOf(pattern) : undefined;
    return integers && { pointer: `${site.pointer}/patternProperties`, read: () => integers };
  }
  const [keys] = sitesUnder(site, "propertyNames");
  const isOpen = own.every(
    ({ schema }) => schema.additionalProperties !== false && schema.unevaluatedProperties !== false,
  );
  return keys && isOpen && isTyped(keys, reader)
    ? { pointer: keys.pointer, read: () => reader.read([keys]) }
    : undefined;
};
