// The definitions of a document, and what its references point to.
import { followEntry } from "../load/entries.js";
import { decodeKey, fileNameOf, partAt, References } from "../load/references.js";
import type { Place, Resource } from "../load/resources.js";
import type { Source } from "../load/source.js";
import { unescaped } from "../load/uris.js";
import { pascalCase } from "../names.js";
import { failAt, pointerTo } from "../report.js";
import { acceptsAll, hasUnchecked } from "./keywords.js";
import { repeatsRoot } from "./quirks.js";
import { isJsonObject, type Json, type Site, siteAt } from "./schema.js";

export interface Declared {
  /** Its name in the document. */
  readonly key: string;
  readonly site: Site;
  /** For `Pet: { $ref: "./pet.yaml" }`, that reference. `site` is then the file's schema. */
  readonly entry?: Site;
}

const entriesAt = ({ json, pointer }: Place): Declared[] => {
  if (json === undefined) return [];
  if (!isJsonObject(json)) failAt(pointer, "must be an object");
  return Object.entries(json).flatMap(([key, entry]) => {
    const place = pointerTo(pointer, key);
    return isGroup(entry, place)
      ? entriesAt({ json: entry, pointer: place })
      : { key, site: siteAt(entry, place) };
  });
};

/** Some documents gather definitions under a name, as in `#/definitions/v2/Thread`. */
const isGroup = (json: unknown, pointer: string): boolean =>
  isJsonObject(json) &&
  Object.keys(json).some((key) => /^[A-Z]/.test(key)) &&
  Object.values(json).every((entry) => isJsonObject(entry) || typeof entry === "boolean") &&
  acceptsAll({ schema: json, pointer });

const declaredIn = (json: Json, references: References): Declared[] => {
  // A whole list may lie in another file, as with `schemas: { $ref: "./schemas.yaml" }`.
  const step = (place: Place, key: string): Place =>
    followEntry(
      { json: partAt(place.json, key), pointer: pointerTo(place.pointer, key) },
      references,
    );
  const entriesUnder = (...keys: string[]): Declared[] =>
    entriesAt(keys.reduce(step, { json, pointer: "#" }));

  if ("openapi" in json) return entriesUnder("components", "schemas");
  const declared = [...entriesUnder("definitions"), ...entriesUnder("$defs")];
  const root = siteAt(json, "#");
  const key = root.schema.title ?? "Root";
  const isRepeated = declared.some((each) => each.key === key && repeatsRoot(each.site, root));
  // `{ uniqueItems: true }` is plainly a schema, though it says nothing that a codec checks.
  const isSchema = hasUnchecked(root.schema) || root.schema.format !== undefined;
  const isType = !acceptsAll(root) || (declared.length === 0 && isSchema);
  return !isType || isRepeated ? declared : [...declared, { key, site: root }];
};

/** `#/$defs/id` is `id`. The whole of `pets/new-pet.schema.json` is its `title`, or `NewPet`. */
const keyOf = ({ schema, pointer }: Site): string => {
  if (pointer === "#") return "Root";
  const last = pointer.slice(pointer.lastIndexOf("/") + 1);
  if (pointer !== `${fileNameOf(pointer)}#`) return decodeKey(last);
  return schema.title || pascalCase(unescaped(last).replace(/(\.schema)?(\.\w+)?#$/, ""));
};

export class Document {
  /** The root of the first file. */
  readonly json: Json;
  readonly declared: readonly Declared[];
  private readonly references: References;
  /** The names that entries give to places in other files, by pointer. */
  private readonly keys = new Map<string, string>();
  private readonly targets = new Map<Resource, Map<string, Declared>>();

  constructor(json: unknown, source?: Source) {
    if (!isJsonObject(json)) failAt("#", "expected a JSON Schema or an OpenAPI document");
    this.json = json;
    this.references = new References(json, source);
    const declared = declaredIn(json, this.references);
    if (declared.length === 0) {
      failAt("#", "found no schema at the root, nor in definitions, $defs or components.schemas");
    }
    const entries = new Set(declared.map(({ site }) => site.pointer));
    this.declared = declared.map((each) => this.follow(each, entries));
  }

  /** What the `$ref` of `site` points to, as seen from its `pointer`. */
  resolve({ schema: { $ref = "" }, pointer }: Site): Declared {
    const base = this.references.baseOf(pointer);
    const targets = this.targets.get(base) ?? new Map<string, Declared>();
    const known = targets.get($ref);
    if (known) return known;
    const place = this.references.placeOf($ref, pointer);
    const site = siteAt(place.json, place.pointer);
    const target: Declared = { key: this.keys.get(site.pointer) ?? keyOf(site), site };
    this.targets.set(base, targets.set($ref, target));
    return target;
  }

  /** Makes one definition of `Pet: { $ref: "./pet.yaml" }` and the schema in that file. */
  private follow(declared: Declared, entries: ReadonlySet<string>): Declared {
    const { key, site: entry } = declared;
    if (entry.schema.$ref === undefined || entry.pointer === "#") return declared;
    try {
      const { json, pointer } = followEntry(
        { json: entry.schema, pointer: entry.pointer },
        this.references,
        (place) => entries.has(place.pointer) || this.keys.has(place.pointer),
      );
      const site = siteAt(json, pointer);
      this.keys.set(pointer, key);
      return { key, site, entry };
    } catch {
      // The fault comes again if the definition is read, which under `--only` it may never be.
      return declared;
    }
  }
}
