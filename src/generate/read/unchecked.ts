// The keywords that no codec checks, and their warnings.
import { pointerTo, type Warn } from "../report.js";
import { CONDITIONS, exclusionOf } from "./keywords.js";
import { allowsAnyKey } from "./quirks.js";
import { type Site, sitesUnder } from "./schema.js";

const UNCHECKED = [
  ...CONDITIONS,
  ...["contains", "dependentRequired", "maxProperties", "minProperties", "multipleOf"],
  ...["not", "patternProperties", "propertyNames", "unevaluatedItems", "uniqueItems"],
];

/** Whether the keyword asks for anything that is not honoured. */
const needsCheck = (site: Site, keyword: string): boolean => {
  if (keyword === "not") return !exclusionOf(site);
  if (keyword === "uniqueItems") return site.schema.uniqueItems === true;
  return keyword !== "propertyNames" || !sitesUnder(site, keyword).every(allowsAnyKey);
};

export const warnOfUnchecked = (site: Site, warn: Warn): void => {
  for (const keyword of UNCHECKED) {
    if (keyword in site.schema && needsCheck(site, keyword)) {
      warn(pointerTo(site.pointer, keyword), `${keyword} is not checked`);
    }
  }
};
