// From schemas to types.
import { ANY, type Definition, NEVER, NO_DOC, NULL, nullable, type Type } from "../model.js";
import type { Options } from "../options.js";
import { failTooDeep, failTooLarge, MAX_DEPTH, MAX_TYPES, type Warn } from "../report.js";
import { readArray } from "./arrays.js";
import type { Catalog } from "./catalog.js";
import type { Document } from "./document.js";
import { createFootprints, type Footprint } from "./footprint.js";
import { impliedTypes } from "./keywords.js";
import { readLinks } from "./links.js";
import { readObject } from "./objects.js";
import { type Parts, partsOf } from "./parts.js";
import { constantMember, readConstants, readInteger, readNumber, readString } from "./scalars.js";
import type { Site } from "./schema.js";
import { warnOfUnchecked } from "./unchecked.js";
import { nameOfType, simplify } from "./unions.js";

const READERS: Record<string, (parts: Parts, reader: Reader) => Type> = {
  null: () => NULL,
  boolean: () => ({ kind: "boolean" }),
  integer: readInteger,
  number: readNumber,
  string: readString,
  array: readArray,
  object: readObject,
};

/** A string that has a name of its own is an enum with one variant. */
const asDefinition = (type: Type, { pointer }: Site): Type =>
  type.kind === "constant" && typeof type.value === "string"
    ? { kind: "union", members: [constantMember(type.value)], isExclusive: true, pointer }
    : type;

export class Reader {
  readonly footprintOf: (site: Site) => Footprint;
  /** The schemas that are being read, each inside the one before. */
  private readonly open = new Set<string>();
  private typeCount = 0;
  private current = "#";

  constructor(
    readonly document: Document,
    private readonly catalog: Catalog,
    readonly options: Options,
    readonly warn: Warn,
  ) {
    this.footprintOf = createFootprints(document);
  }

  /** The definitions that have been added to the catalog, and all that those need. */
  readAll(): Definition[] {
    const { needed } = this.catalog;
    for (const [definition, site] of needed) {
      this.current = site.pointer;
      this.typeCount = 0;
      definition.type = asDefinition(this.read([site]), site);
    }
    return [...needed.keys()];
  }

  /** The type of what fits all of `sites`. */
  read(sites: readonly Site[]): Type {
    const key = sites.map(({ pointer }) => pointer).join(" ");
    if (this.open.has(key)) {
      this.warn(
        sites[0]?.pointer ?? key,
        "it narrows a type that it is part of, so it is not checked",
      );
      return ANY;
    }
    if (this.open.add(key).size > MAX_DEPTH) failTooDeep(this.current);
    // This refuses a cycle of bare references, which `readParts` would follow without end.
    for (const site of sites) this.footprintOf(site);
    const type = this.readParts(partsOf(...sites));
    this.open.delete(key);
    return type;
  }

  readParts(parts: Parts): Type {
    if (++this.typeCount > MAX_TYPES) failTooLarge(this.current);
    for (const site of parts.own) warnOfUnchecked(site, this.warn);
    const types = parts.types?.filter((type) => type !== "null");
    const hasNull = types?.length && parts.types?.includes("null");
    if (parts.isNullable || hasNull) {
      return nullable(this.readParts({ ...parts, types, isNullable: false }));
    }
    return readLinks(parts, this) ?? readConstants(parts, this) ?? this.readByType(parts);
  }

  /** The type that the `$ref` of `site` names. */
  refer(site: Site): Type {
    return { kind: "ref", target: this.catalog.add(this.document.resolve(site)) };
  }

  private readByType(parts: Parts): Type {
    const types = parts.types ?? impliedTypes(parts.own);
    if (!parts.types && types.length === 0) return ANY;
    const read = types
      .filter((type) => type !== "integer" || !types.includes("number"))
      .map((type) => READERS[type]?.(parts, this) ?? NEVER);
    if (read.length < 2) return read[0] ?? NEVER;
    const members = read.map((type) => ({ name: nameOfType(type), type, doc: NO_DOC }));
    const pointer = parts.own[0]?.pointer ?? this.current;
    return simplify({ kind: "union", members, isExclusive: false, pointer });
  }
}
