// A link is a `$ref`, a `oneOf` or an `anyOf`. It is read in the first of three ways that serves:
//
//   alone      { $ref: Point }                              is `Point`
//   flattened  { $ref: Point, properties: { z } }           is `{ z, point: Point }`
//   merged     { $ref: Point, properties: { x: positive } } is `{ x: positive, y }`
import { nullable, type Reference, type Type } from "../model.js";
import { readFlattened } from "./flatten.js";
import { isConstrained } from "./keywords.js";
import { type Parts, withSite } from "./parts.js";
import type { Reader } from "./reader.js";
import type { Site } from "./schema.js";
import { readChoice } from "./unions.js";

const isAlone = ({ own, refs, choices, isFreeForm }: Parts): boolean =>
  refs.length + choices.length === 1 && !isFreeForm && !own.some(isConstrained);

/** A `type` beside the reference is checked, unless all that it refers to has that type anyway. */
const withTypeCheck = (type: Reference, target: Site, others: Parts, reader: Reader): Type => {
  const possible = [...reader.footprintOf(target).types].filter((each) => each !== "null");
  const allowed = possible.filter((each) => others.types?.includes(each) ?? true);
  if (allowed.length === possible.length) return type;
  if (allowed.length > 0 || others.types?.join() !== "object") {
    return { ...type, check: reader.readParts({ ...others, isFreeForm: true }) };
  }
  // Some writers put `type: "object"` beside any reference, so that OpenAPI 3.0 lets it be nullable.
  for (const { pointer } of others.own.filter(({ schema }) => schema.type)) {
    reader.warn(
      `${pointer}/type`,
      "it is not checked, since what is referred to is never an object",
    );
  }
  return type;
};

const readRef = (ref: Site, others: Parts, reader: Reader): Type => {
  const { site } = reader.lineage.resolve(ref);
  const type = withTypeCheck(reader.refer(ref), site, others, reader);
  return site.role === "nullable where used" ? nullable(type) : type;
};

/** Puts the schema that `ref` points to among the `others`. */
const mergeRef = (ref: Site, others: Parts, reader: Reader): Type => {
  const { site } = reader.lineage.resolve(ref);
  const { takesRest, keys } = reader.footprintOf(site);
  // A reference to `true` names no field, so all the keys that it meets are data.
  const isFreeForm = others.isFreeForm || (takesRest && keys.size === 0);
  return reader.readParts(withSite({ ...others, isFreeForm }, site));
};

/** The type of `parts`, or `undefined` if they have no link. */
export const readLinks = (parts: Parts, reader: Reader): Type | undefined => {
  const [ref, ...refs] = parts.refs;
  if (ref) {
    // A parent's own fields have no definition to refer to.
    const hasBase = parts.refs.some((each) => reader.lineage.resolve(each).site.role === "base");
    if (hasBase) return mergeRef(ref, { ...parts, refs }, reader);
    if (isAlone(parts)) return readRef(ref, { ...parts, refs }, reader);
    return readFlattened(parts, reader) ?? mergeRef(ref, { ...parts, refs }, reader);
  }
  const [choice, ...choices] = parts.choices;
  if (!choice) return undefined;
  const flattened = isAlone(parts) ? undefined : readFlattened(parts, reader);
  // A union is merged by reading each member together with the other parts.
  return flattened ?? readChoice(choice, { ...parts, choices }, reader);
};
