// What becomes of the keys that no part of an object names.
import { ANY, type Type } from "../model.js";
import { speaksOfRest } from "./footprint.js";
import { acceptsAll, hasConditions } from "./keywords.js";
import { type Parts, partsOf } from "./parts.js";
import { isPatternMap } from "./quirks.js";
import type { Reader } from "./reader.js";
import { propertiesOf, type Site, sitesUnder } from "./schema.js";

const UNEVALUATED = "unevaluatedProperties";

/** Whether one of `own` takes such keys, other than by the `unevaluatedProperties` of `site`. */
const takesRestBeside = (own: readonly Site[], site: Site): boolean =>
  own.some(({ schema, pointer }) =>
    speaksOfRest(pointer === site.pointer ? { ...schema, [UNEVALUATED]: undefined } : schema),
  );

/**
 * The parts whose `unevaluatedProperties` gets any keys. In `{ $ref: Map, unevaluatedProperties: false }`
 * it gets none. It cannot see a map that stands beside it in an `allOf`.
 */
const unevaluating = ({ own }: Parts, { lineage, footprintOf }: Reader): Site[] =>
  own.filter((site) => {
    if (!(UNEVALUATED in site.schema)) return false;
    const inside = partsOf(site);
    const links = [
      ...inside.refs.map((ref) => lineage.resolve(ref).site),
      ...inside.choices.flatMap(({ members }) => members),
    ];
    const seesRest =
      takesRestBeside(inside.own, site) || links.some((link) => footprintOf(link).takesRest);
    return !(seesRest && takesRestBeside(own, site));
  });

export const isClosed = (parts: Parts, reader: Reader): boolean =>
  parts.own.some(
    ({ schema }) => schema.additionalProperties === false && !schema.patternProperties,
  ) || unevaluating(parts, reader).some(({ schema }) => schema[UNEVALUATED] === false);

export const keepsRest = ({ own, isFreeForm }: Parts): boolean =>
  isFreeForm || own.some(({ schema }) => speaksOfRest(schema));

/** The type of such keys, or `undefined` if they are refused or dropped. */
export const readRest = (parts: Parts, reader: Reader): Type | undefined => {
  if (isClosed(parts, reader) || !keepsRest(parts)) return undefined;
  const { own } = parts;
  const under = (sites: readonly Site[], keyword: string): Site[] =>
    sites.flatMap((site) => sitesUnder(site, keyword));
  const additional = under(own, "additionalProperties");
  const patterned = own.flatMap((site) =>
    propertiesOf(site, "patternProperties").map(([, value]) => value),
  );
  if (isPatternMap(patterned, own)) return reader.read(patterned);

  const warnOf = (sites: readonly Site[], beside: string): void => {
    for (const site of sites)
      if (!acceptsAll(site)) reader.warn(site.pointer, `it is not checked beside ${beside}`);
  };
  if (patterned.length > 0) {
    warnOf([...additional, ...under(own, UNEVALUATED)], "patternProperties");
    return ANY;
  }
  if (own.some(({ schema }) => hasConditions(schema)))
    warnOf(under(own, UNEVALUATED), "a condition");
  return reader.read([...additional, ...under(unevaluating(parts, reader), UNEVALUATED)]);
};
