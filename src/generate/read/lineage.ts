// OpenAPI's inheritance. A parent has a `discriminator`, and each child has the parent in its `allOf`:
//
//   Pet: { properties: { kind }, discriminator: { propertyName: "kind" } }
//   Dog: { allOf: [Pet, { properties: { bark } }] }
//
// To most references, `Pet` then means any of its children. To that in `Dog` it means the fields.
import { InputError } from "../report.js";
import type { Declared, Document } from "./document.js";
import { type Parts, partsOf } from "./parts.js";
import { discriminatorOf, hasChoice, type Site } from "./schema.js";

/** A parent that is read as the union of its children. */
interface Family {
  readonly union: Site;
  /** The pointers of the references by which the children extend it. */
  readonly extensions: ReadonlySet<string>;
}

/** A parent's own fields. */
const baseOf = ({ schema: { discriminator, oneOf, anyOf, ...schema }, pointer }: Site): Site => ({
  schema,
  pointer,
  role: "base",
});

const linksOf = ({ refs, choices }: Parts): Site[] => [
  ...refs,
  ...choices.flatMap(({ members }) => members.flatMap((member) => linksOf(partsOf(member)))),
];

export class Lineage {
  private readonly families = new Map<string, Family | undefined>();
  /** The child that each member of a made-up union stands for, by the member's pointer. */
  private readonly members = new Map<string, Declared>();
  /** The definitions that extend each schema, by its pointer. */
  private heirs: Map<string, Declared[]> | undefined;
  private byName: Map<string, Declared> | undefined;

  /** Unless it `unitesChildren`, only a parent that lists them in a `oneOf` or an `anyOf` is a union. */
  constructor(
    private readonly document: Document,
    private readonly unitesChildren: boolean,
  ) {}

  /** What the `$ref` of `site` means. */
  resolve(site: Site): Declared {
    const member = this.members.get(site.pointer);
    if (member) return member;
    const target = this.document.resolve(site);
    const family = this.familyOf(target.site);
    if (!family) return target;
    return {
      ...target,
      site: family.extensions.has(site.pointer) ? baseOf(target.site) : family.union,
    };
  }

  /** The union of a parent's children, or any other schema as it is. */
  meaningOf(site: Site): Site {
    return this.familyOf(site)?.union ?? site;
  }

  /** What a value in the mapping of `site` names: a definition, or else the target of a reference. */
  mappedTo(value: string, { pointer }: Site): Declared | undefined {
    this.byName ??= new Map(this.document.declared.map((each) => [each.key, each]));
    return this.byName.get(value) ?? this.tryResolving({ schema: { $ref: value }, pointer });
  }

  /** Whether the schema extends one that has a discriminator. Some writers repeat it in each child. */
  isChild(site: Site): boolean {
    const ancestors = new Map(this.parentsOf(site).map((each) => [each.pointer, each]));
    for (const ancestor of ancestors.values()) {
      for (const each of this.parentsOf(ancestor)) ancestors.set(each.pointer, each);
    }
    return [...ancestors.values()].some(discriminatorOf);
  }

  /** The children of a parent that does not list them: all that extend it, and those of its mapping. */
  childrenOf(parent: Site): Declared[] {
    const discriminator = discriminatorOf(parent);
    if (!discriminator || hasChoice(parent.schema)) return [];
    const children = new Map(this.heirsOf(parent).map((each) => [each.site.pointer, each]));
    for (const { site } of children.values()) {
      for (const each of this.heirsOf(site)) children.set(each.site.pointer, each);
    }
    for (const [, value] of this.isChild(parent) ? [] : discriminator.mapping) {
      const mapped = this.mappedTo(value, parent);
      if (mapped) children.set(mapped.site.pointer, mapped);
    }
    return [...children.values()];
  }

  private familyOf(parent: Site): Family | undefined {
    if (!discriminatorOf(parent)) return undefined;
    if (!this.families.has(parent.pointer)) this.families.set(parent.pointer, this.gather(parent));
    return this.families.get(parent.pointer);
  }

  private gather(parent: Site): Family | undefined {
    if (hasChoice(parent.schema)) {
      return { union: parent, extensions: this.extensionsOf(parent, linksOf(partsOf(parent))) };
    }
    const children = this.unitesChildren ? this.childrenOf(parent) : [];
    if (children.length === 0) return undefined;
    for (const [index, child] of children.entries()) {
      // A child's own children are members too, so here it stands for its fields alone.
      const site = this.childrenOf(child.site).length > 0 ? baseOf(child.site) : child.site;
      this.members.set(`${parent.pointer}/oneOf/${index}`, { ...child, site });
    }
    const oneOf = children.map(({ site }) => ({ $ref: site.pointer }));
    const links = children.flatMap(({ site }) => linksOf(partsOf(site)));
    return {
      union: { ...parent, schema: { ...parent.schema, oneOf }, role: "family" },
      extensions: this.extensionsOf(parent, links),
    };
  }

  /** Follows `refs`, and those of their targets, and gives the pointers of all that lead to `parent`. */
  private extensionsOf(parent: Site, refs: readonly Site[]): Set<string> {
    const extensions = new Set<string>();
    const open = new Map(refs.map((ref) => [ref.pointer, ref]));
    for (const ref of open.values()) {
      const { site } = this.document.resolve(ref);
      if (site.pointer === parent.pointer) extensions.add(ref.pointer);
      else for (const each of linksOf(partsOf(site))) open.set(each.pointer, each);
    }
    return extensions;
  }

  private heirsOf({ pointer }: Site): readonly Declared[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const child of this.document.declared) {
        for (const parent of this.parentsOf(child.site)) {
          const siblings = this.heirs.get(parent.pointer) ?? [];
          this.heirs.set(parent.pointer, siblings);
          siblings.push(child);
        }
      }
    }
    return this.heirs.get(pointer) ?? [];
  }

  /** What a schema extends. A bare `$ref` is only another name, and so is a nullable `allOf`. */
  private parentsOf(site: Site): Site[] {
    const { allOf, properties, nullable } = site.schema;
    if (nullable || !(allOf || properties)) return [];
    return (
      unlessRefused(() => partsOf(site).refs.map((ref) => this.document.resolve(ref).site)) ?? []
    );
  }

  private tryResolving(site: Site): Declared | undefined {
    return unlessRefused(() => this.document.resolve(site));
  }
}

/** A fault counts only in a schema that is needed, and is reported when that is read. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
