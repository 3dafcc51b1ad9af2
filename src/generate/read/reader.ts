// From a document to its definitions.
import { ANY, type Definition, NEVER, NO_DOC, NULL, nullable, type Type } from "../model.js";
import type { Scope } from "../names.js";
import type { Options } from "../options.js";
import {
  failTooDeep,
  failTooLarge,
  InputError,
  MAX_DEPTH,
  MAX_TYPES,
  type Warn,
} from "../report.js";
import { readArray } from "./arrays.js";
import type { Declared, Document } from "./document.js";
import { createFootprints, type Footprint } from "./footprint.js";
import { impliedTypes, isConstrained, warnOfUnchecked } from "./keywords.js";
import { readFlattened, readObject } from "./objects.js";
import { type Parts, partsOf, withSite } from "./parts.js";
import { constantMember, readConstants, readInteger, readNumber, readString } from "./scalars.js";
import { docOf, type Site } from "./schema.js";
import { nameOfType, readChoice, simplify } from "./unions.js";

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
  private readonly definitions = new Map<string, Definition>();
  /** The definitions that are asked for or referred to. It grows while they are read. */
  private readonly needed = new Map<Definition, Site>();
  /** The schemas that are being read, each inside the one before. */
  private readonly open = new Set<string>();
  private typeCount = 0;
  private current = "#";

  constructor(
    readonly document: Document,
    readonly options: Options,
    readonly warn: Warn,
    private readonly scope: Scope,
  ) {
    this.footprintOf = createFootprints(document);
    // A name that needs no mending goes first, so that no mended name takes its place.
    for (const each of document.declared) if (scope.isUsable(each.key)) this.define(each);
    for (const each of document.declared) this.define(each);
  }

  /** The definitions that the options ask for, and all that those need. */
  readAll(): Definition[] {
    for (const each of this.chosen()) this.needed.set(this.define(each), each.site);
    for (const [definition, site] of this.needed) {
      this.current = site.pointer;
      this.typeCount = 0;
      definition.type = asDefinition(this.read([site]), site);
    }
    return [...this.needed.keys()];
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
    return this.readLinks(parts) ?? readConstants(parts, this) ?? this.readByType(parts);
  }

  /** The type that the `$ref` of `site` names. */
  refer(site: Site): Type {
    const declared = this.document.resolve(site);
    const target = this.define(declared);
    this.needed.set(target, declared.site);
    return { kind: "ref", target };
  }

  private readLinks(parts: Parts): Type | undefined {
    const [ref, ...refs] = parts.refs;
    const [choice, ...choices] = parts.choices;
    const count = parts.refs.length + parts.choices.length;
    if (count === 0) return undefined;
    const isAlone = count === 1 && !parts.isFreeForm && !parts.own.some(isConstrained);
    if (ref && isAlone) return this.refer(ref);
    const flattened = isAlone ? undefined : readFlattened(parts, this);
    if (flattened) return flattened;

    // What cannot be flattened is merged: a reference is copied in, and a union is multiplied out.
    if (!ref) return choice && readChoice(choice, { ...parts, choices }, this);
    const { site } = this.document.resolve(ref);
    const { takesRest, keys } = this.footprintOf(site);
    const isFreeForm = parts.isFreeForm || (takesRest && keys.size === 0);
    return this.readParts(withSite({ ...parts, refs, isFreeForm }, site));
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

  private define({ key, site }: Declared): Definition {
    const known = this.definitions.get(site.pointer);
    const definition = known ?? { name: this.scope.claim(key), doc: docOf([site]), type: NEVER };
    this.definitions.set(site.pointer, definition);
    return definition;
  }

  /** `--only` takes a name as the document has it, or as it is exported. */
  private chosen(): readonly Declared[] {
    const { declared } = this.document;
    const { only } = this.options;
    if (!only) return declared;
    const namesOf = (each: Declared): string[] => [each.key, this.define(each).name];
    const names = declared.flatMap(namesOf);
    const unknown = only.find((name) => !names.includes(name));
    if (unknown === undefined)
      return declared.filter((each) => namesOf(each).some((name) => only.includes(name)));
    const meant = names.find((name) => name.toLowerCase() === unknown.toLowerCase());
    throw new InputError(
      `--only: there is no definition '${unknown}'${meant ? `: write ${meant}` : ""}`,
    );
  }
}
