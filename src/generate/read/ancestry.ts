// Which definitions extend which, by `allOf`, and what a discriminator's mapping names.
import type { Declared, Document } from "./document.js";
import { partsOf } from "./parts.js";
import { discriminatorOf, type Site } from "./schema.js";

/** A fault counts only in a schema that is needed, and comes again when that is read. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** All that can be reached from `start` by one or more steps. */
const closureOf = <T extends { readonly site: Site }>(
  start: Site,
  step: (site: Site) => readonly T[],
): T[] => {
  const found = new Map(step(start).map((each) => [each.site.pointer, each]));
  for (const { site } of found.values())
    for (const each of step(site)) found.set(each.site.pointer, each);
  return [...found.values()];
};

/** The schema, or the part of its `allOf`, that has a discriminator. */
export const holderIn = (site: Site): Site | undefined =>
  site.schema.allOf || site.schema.discriminator
    ? partsOf(site).own.find(discriminatorOf)
    : undefined;

/** `{ allOf: [Pet], description }` is how OpenAPI 3.0 describes a reference, and extends nothing. */
const isAlias = ({ schema: { allOf, type, properties, required, nullable } }: Site): boolean =>
  nullable === true || (!properties && !required && !(allOf && (type || allOf.length > 1)));

export class Ancestry {
  private heirs: Map<string, Declared[]> | undefined;
  private readonly byName: ReadonlyMap<string, Declared>;
  private readonly pointers: ReadonlySet<string>;

  constructor(private readonly document: Document) {
    this.byName = new Map(document.declared.map((each) => [each.key, each]));
    this.pointers = new Set(document.declared.map(({ site }) => site.pointer));
  }

  isDeclared({ pointer }: Site): boolean {
    return this.pointers.has(pointer);
  }

  /** What a value in the mapping of `holder` names: a definition, or else the target of a reference. */
  mappedTo(value: string, { pointer }: Site): Declared | undefined {
    return (
      this.byName.get(value) ??
      unlessRefused(() => this.document.resolve({ schema: { $ref: value }, pointer }))
    );
  }

  parentsOf(site: Site): Declared[] {
    if (isAlias(site)) return [];
    return unlessRefused(() => partsOf(site).refs.map((ref) => this.document.resolve(ref))) ?? [];
  }

  /** The holders of the discriminators that a schema inherits, the nearest first. */
  holdersAbove(site: Site): Site[] {
    return closureOf(site, (each) => this.parentsOf(each)).flatMap(
      (each) => holderIn(each.site) ?? [],
    );
  }

  /** The definitions that extend a schema, at any remove. */
  descendantsOf(site: Site): Declared[] {
    return closureOf(site, (each) => this.heirsOf(each));
  }

  /** The children of a parent that has a discriminator, and does not list them in a union. */
  childrenOf(parent: Site): Declared[] {
    const holder = holderIn(parent);
    if (!holder || partsOf(parent).choices.length > 0) return [];
    // Some writers repeat the whole mapping in each child.
    const mapping = this.holdersAbove(parent).length > 0 ? [] : discriminatorOf(holder)?.mapping;
    const mapped = mapping?.flatMap(([, value]) => this.mappedTo(value, holder) ?? []) ?? [];
    const children = [...this.descendantsOf(parent), ...mapped];
    return [...new Map(children.map((each) => [each.site.pointer, each])).values()];
  }

  private heirsOf({ pointer }: Site): readonly Declared[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const child of this.document.declared) {
        for (const { site } of this.parentsOf(child.site)) {
          const siblings = this.heirs.get(site.pointer) ?? [];
          this.heirs.set(site.pointer, siblings);
          siblings.push(child);
        }
      }
    }
    return this.heirs.get(pointer) ?? [];
  }
}
