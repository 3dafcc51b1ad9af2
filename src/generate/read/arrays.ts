import { ANY, type List, type Tuple } from "../model.js";
import type { Parts } from "./parts.js";
import { mayListTupleItems, omitsTupleLength } from "./quirks.js";
import type { Reader } from "./reader.js";
import { type Site, sitesUnder, sizeOf } from "./schema.js";

type Positions = [keyword: string, more: string];

/** 2020-12 has `prefixItems` and then `items`, where draft-07 has `items` and `additionalItems`. */
const positionsOf = (site: Site): Positions | undefined => {
  if (site.schema.prefixItems) return ["prefixItems", "items"];
  return Array.isArray(site.schema.items) ? ["items", "additionalItems"] : undefined;
};

const ITEMS = ["prefixItems", "items"];

/** An array whose items the schema `site`, one of `own`, gives by their places. */
const readPositions = (
  site: Site,
  [keyword, more]: Positions,
  own: readonly Site[],
  reader: Reader,
): List | Tuple => {
  for (const { schema, pointer } of own.filter((other) => other !== site)) {
    for (const each of ITEMS.filter((name) => name in schema))
      reader.warn(`${pointer}/${each}`, "it is not checked beside a tuple");
  }
  const { min, max } = sizeOf(own, "Items");
  const items = sitesUnder(site, keyword);
  const hasEnd = max === items.length || site.schema[more] === false;
  if (!hasEnd || (min !== items.length && !omitsTupleLength(site))) {
    reader.warn(
      `${site.pointer}/${keyword}`,
      "the items of a tuple of no fixed length are not checked",
    );
    return { kind: "list", item: ANY, min, max };
  }
  for (const each of own) {
    const size = sizeOf([each], "Items");
    if (size.min > items.length)
      reader.warn(`${each.pointer}/minItems`, "it is not checked beside a tuple");
    if (size.max < items.length)
      reader.warn(`${each.pointer}/maxItems`, "it is not checked beside a tuple");
  }
  return { kind: "tuple", items: items.map((item) => reader.read([item])) };
};

export const readArray = ({ own }: Parts, reader: Reader): List | Tuple => {
  for (const site of own) {
    const positions = positionsOf(site);
    if (positions) return readPositions(site, positions, own, reader);
  }

  const sites = own.flatMap((site) => sitesUnder(site, "items"));
  const item = reader.read(sites);
  const impossible = item.kind === "never" && sites.find(mayListTupleItems);
  if (impossible)
    reader.warn(
      `${impossible.pointer}/allOf`,
      "no value fits all of these, so the items are not checked",
    );
  return { kind: "list", item: impossible ? ANY : item, ...sizeOf(own, "Items") };
};
