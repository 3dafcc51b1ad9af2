// What a reference means, given OpenAPI's inheritance. A parent has a `discriminator`, and each child
// has the parent in its `allOf`:
//
//   Pet: { properties: { kind }, discriminator: { propertyName: "kind" } }
//   Dog: { allOf: [Pet, { properties: { bark } }] }
//
// To most references, `Pet` then means any of its children. To that in `Dog` it means the fields.
import type { Edition } from "../options.js";
import { Ancestry, holderIn } from "./ancestry.js";
import type { Declared, Document } from "./document.js";
import { type Parts, partsOf } from "./parts.js";
import { hasChoice, type Site, valuesOf } from "./schema.js";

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
  readonly ancestry: Ancestry;
  private readonly families = new Map<string, Family | undefined>();
  /** The child that each member of a made-up union stands for, by the member's pointer. */
  private readonly members = new Map<string, Declared>();

  constructor(
    private readonly document: Document,
    private readonly edition: Edition,
  ) {
    this.ancestry = new Ancestry(document);
  }

  /** What the `$ref` of `site` means. */
  resolve(site: Site): Declared {
    const member = this.members.get(site.pointer);
    if (member) return member;
    const target = this.document.resolve(site);
    const isExtension = this.familyOf(target.site)?.extensions.has(site.pointer);
    return { ...target, site: isExtension ? baseOf(target.site) : this.meaningOf(target.site) };
  }

  /** What a schema means where it stands. */
  meaningOf(given: Site): Site {
    const site = this.familyOf(given)?.union ?? given;
    if (!this.defersNull(site)) return site;
    return {
      ...site,
      schema: { ...site.schema, "x-nullable": false },
      role: "nullable where used",
    };
  }

  /** With `null`, an enum would lose its name to its content, and a parent could not be flattened. */
  private defersNull(site: Site): boolean {
    const { schema } = site;
    if (schema["x-nullable"] !== true || this.edition.hasNullableDefinitions) return false;
    const isEnum = hasChoice(schema) || valuesOf(schema) !== undefined;
    return (
      this.ancestry.isDeclared(site) && (isEnum || this.ancestry.descendantsOf(site).length > 0)
    );
  }

  private familyOf(parent: Site): Family | undefined {
    const holder = holderIn(parent);
    if (!holder) return undefined;
    if (!this.families.has(parent.pointer)) {
      this.families.set(
        parent.pointer,
        hasChoice(parent.schema) ? this.listed(parent) : this.unlisted(parent, holder),
      );
    }
    return this.families.get(parent.pointer);
  }

  private listed(parent: Site): Family {
    const extensions = this.extensionsOf(parent, [parent]);
    // If its members extend it, so does a child that it does not list.
    const others =
      extensions.size > 0 ? this.ancestry.descendantsOf(parent).map(({ site }) => site) : [];
    return { union: parent, extensions: this.extensionsOf(parent, [parent, ...others]) };
  }

  private unlisted(parent: Site, { schema: { discriminator } }: Site): Family | undefined {
    const children = this.edition.seesAllTags ? this.ancestry.childrenOf(parent) : [];
    if (children.length === 0) return undefined;
    for (const [index, child] of children.entries()) {
      // A child's own children are members too, so here it stands for its fields alone.
      const site =
        this.ancestry.childrenOf(child.site).length > 0 ? baseOf(child.site) : child.site;
      this.members.set(`${parent.pointer}/oneOf/${index}`, { ...child, site });
    }
    const oneOf = children.map(({ site }) => ({ $ref: site.pointer }));
    return {
      union: { ...parent, schema: { ...parent.schema, oneOf, discriminator }, role: "family" },
      extensions: this.extensionsOf(
        parent,
        children.map(({ site }) => site),
      ),
    };
  }

  /** Follows the links of `sites`, and those of their targets, and gives the pointers of all that lead to `parent`. */
  private extensionsOf(parent: Site, sites: readonly Site[]): Set<string> {
    const extensions = new Set<string>();
    const open = new Map(
      sites.flatMap((site) => linksOf(partsOf(site))).map((ref) => [ref.pointer, ref]),
    );
    for (const ref of open.values()) {
      const { site } = this.document.resolve(ref);
      if (site.pointer === parent.pointer) extensions.add(ref.pointer);
      else for (const each of linksOf(partsOf(site))) open.set(each.pointer, each);
    }
    return extensions;
  }
}
