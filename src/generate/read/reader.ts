// From schemas to types.
import {
  ANY,
  type Definition,
  NEVER,
  NO_DOC,
  NULL,
  nullable,
  type Reference,
  type Type,
} from "../model.js";
import { type Edition, editionOf, type Options } from "../options.js";
import { failTooDeep, failTooLarge, MAX_DEPTH, MAX_TYPES, type Warn } from "../report.js";
import { readArray } from "./arrays.js";
import type { Catalog } from "./catalog.js";
import { constantMember, readConstants } from "./constants.js";
import { withChildKeys } from "./discriminators.js";
import type { Document } from "./document.js";
import { createFootprints, type Footprint } from "./footprint.js";
import { exclusionOf, hasLinks, impliedTypes } from "./keywords.js";
import { Lineage } from "./lineage.js";
import { readLinks } from "./links.js";
import { readObject } from "./objects.js";
import { type Parts, partsOfAll } from "./parts.js";
import { readInteger, readNumber, readString } from "./scalars.js";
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
    ? {
        kind: "union",
        members: [constantMember(type)],
        isExclusive: true,
        pointer,
      }
    : type;

export class Reader {
  readonly edition: Edition;
  readonly lineage: Lineage;
  readonly footprintOf: (site: Site) => Footprint;
  /** The schemas that are being read, each inside the one before. */
  private readonly open = new Set<string>();
  private typeCount = 0;
  private current = "#";

  constructor(
    document: Document,
    private readonly catalog: Catalog,
    readonly options: Options,
    readonly warn: Warn,
  ) {
    this.edition = editionOf(options);
    this.lineage = new Lineage(document, this.edition);
    this.footprintOf = createFootprints(this.lineage);
  }

  /** The definitions that have been added to the catalog, and all that those need. */
  readAll(): Definition[] {
    const { needed } = this.catalog;
    for (const [definition, site] of needed) {
      this.current = site.pointer;
      this.typeCount = 0;
      if (this.lineage.meaningOf(site).role === "nullable where used") {
        this.warn(
          `${site.pointer}/x-nullable`,
          "null is refused by this codec, and passes only where it is used: --edition 2 honours it here too",
        );
      }
      definition.type = asDefinition(this.read([site]), site);
    }
    return [...needed.keys()];
  }

  /** The type of what fits all of `sites`. */
  read(given: readonly Site[]): Type {
    const sites = given.map((site) => this.lineage.meaningOf(site));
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
    for (const site of sites) if (hasLinks(site.schema)) this.footprintOf(site);
    const type = this.readParts(partsOfAll(sites));
    this.open.delete(key);
    return sites.reduce((carrying, site) => withChildKeys(carrying, site, this), type);
  }

  readParts(parts: Parts): Type {
    if (++this.typeCount > MAX_TYPES) failTooLarge(this.current);
    warnOfUnchecked(parts, this);
    const types = parts.types?.filter((type) => type !== "null");
    const hasNull = types?.length && parts.types?.includes("null");
    if (parts.isNullable || hasNull) {
      return nullable(this.readParts({ ...parts, types, isNullable: false }));
    }
    return readLinks(parts, this) ?? readConstants(parts, this) ?? this.readByType(parts);
  }

  /** The type that the `$ref` of `site` names. */
  refer(site: Site): Reference {
    return { kind: "ref", target: this.catalog.add(this.lineage.resolve(site)) };
  }

  private readByType(parts: Parts): Type {
    const types = parts.types ?? impliedTypes(parts.own);
    if (!parts.types && types.length === 0) {
      for (const { pointer } of parts.own.filter(exclusionOf))
        this.warn(`${pointer}/not`, "not is not checked");
      return ANY;
    }
    const read = types
      .filter((type) => type !== "integer" || !types.includes("number"))
      .map((type) => READERS[type]?.(parts, this) ?? NEVER);
    if (read.length < 2) return read[0] ?? NEVER;
    const members = read.map((type) => ({ name: nameOfType(type), type, doc: NO_DOC }));
    const pointer = parts.own[0]?.pointer ?? this.current;
    return simplify({ kind: "union", members, isExclusive: false, pointer });
  }
}
