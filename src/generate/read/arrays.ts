import { ANY, type List, type Tuple } from "../model.js";
import type { Parts } from "./parts.js";
import { mayListTupleItems, omitsTupleLength } from "./quirks.js";
import type { Reader } from "./reader.js";
import { type Site, sitesUnder, sizeOf } from "./schema.js";

/** 2020-12 has `prefixItems` and then `items`, where draft-07 has `items` and `additionalItems`. */
const positionsOf = (site: Site): [keyword: string, more: string] | undefined => {
  if (site.schema.prefixItems) return ["prefixItems", "items"];
  return Array.isArray(site.schema.items) ? ["items", "additionalItems"] : undefined;
};

export const readArray = ({ own }: Parts, reader: Reader): List | Tuple => {
  const { min, max } = sizeOf(own, "Items");
  for (const site of own) {
    const [keyword, more = ""] = positionsOf(site) ?? [];
    if (!keyword) continue;
    const items = sitesUnder(site, keyword);
    const hasEnd = max === items.length || site.schema[more] === false;
    if (hasEnd && (min === items.length || omitsTupleLength(site))) {
      return { kind: "tuple", items: items.map((item) => reader.read([item])) };
    }
    reader.warn(
      `${site.pointer}/${keyword}`,
      "the items of a tuple of no fixed length are not checked",
    );
    return { kind: "list", item: ANY, min, max };
  }

  const sites = own.flatMap((site) => sitesUnder(site, "items"));
  const item = reader.read(sites);
  const impossible = item.kind === "never" && sites.find(mayListTupleItems);
  if (impossible)
    reader.warn(
      `${impossible.pointer}/allOf`,
      "no value fits all of these, so the items are not checked",
    );
  return { kind: "list", item: impossible ? ANY : item, min, max };
};
