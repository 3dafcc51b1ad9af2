// The keywords that no codec checks, and their warnings.
import { pointerTo } from "../report.js";
import { exclusionOf, hasUnchecked, UNCHECKED } from "./keywords.js";
import { mapKeysOf } from "./maps.js";
import type { Parts } from "./parts.js";
import { allowsAnyKey } from "./quirks.js";
import type { Reader } from "./reader.js";
import { type Site, sitesUnder } from "./schema.js";

/** Whether the keyword asks for anything that is not honoured. */
const needsCheck = (site: Site, keyword: string): boolean => {
  if (keyword === "not") return !exclusionOf(site);
  if (keyword === "uniqueItems") return site.schema.uniqueItems === true;
  return keyword !== "propertyNames" || !sitesUnder(site, keyword).every(allowsAnyKey);
};

/** Warns of each keyword of `parts` that is not checked. */
export const warnOfUnchecked = (parts: Parts, reader: Reader): void => {
  const sites = parts.own.filter(({ schema }) => hasUnchecked(schema));
  if (sites.length === 0) return;
  const keys = mapKeysOf(parts, reader);
  for (const site of sites) {
    for (const keyword of UNCHECKED.filter(
      (each) => each in site.schema && needsCheck(site, each),
    )) {
      const pointer = pointerTo(site.pointer, keyword);
      if (pointer !== keys?.pointer) reader.warn(pointer, `${keyword} is not checked`);
    }
  }
};
