// The definitions of a document, and what its references point to.
import { placeOf } from "../load/references.js";
import { failAt, pointerTo } from "../report.js";
import { acceptsAll } from "./keywords.js";
import { repeatsRoot } from "./quirks.js";
import { isJsonObject, type Json, type Site, siteAt } from "./schema.js";

export interface Declared {
  /** Its name in the document. */
  readonly key: string;
  readonly site: Site;
}

const entriesAt = (json: unknown, pointer: string): Declared[] => {
  if (json === undefined) return [];
  if (!isJsonObject(json)) failAt(pointer, "must be an object");
  return Object.entries(json).flatMap(([key, entry]) => {
    const place = pointerTo(pointer, key);
    return isGroup(entry, place) ? entriesAt(entry, place) : { key, site: siteAt(entry, place) };
  });
};

/** Some documents gather definitions under a name, as in `#/definitions/v2/Thread`. */
const isGroup = (json: unknown, pointer: string): boolean =>
  isJsonObject(json) &&
  Object.keys(json).some((key) => /^[A-Z]/.test(key)) &&
  Object.values(json).every((entry) => isJsonObject(entry) || typeof entry === "boolean") &&
  acceptsAll({ schema: json, pointer });

const declaredIn = (json: Json): Declared[] => {
  if ("openapi" in json) {
    return entriesAt(
      isJsonObject(json.components) ? json.components.schemas : undefined,
      "#/components/schemas",
    );
  }
  const declared = [
    ...entriesAt(json.definitions, "#/definitions"),
    ...entriesAt(json.$defs, "#/$defs"),
  ];
  const root = siteAt(json, "#");
  const key = root.schema.title ?? "Root";
  const isRepeated = declared.some((each) => each.key === key && repeatsRoot(each.site, root));
  return acceptsAll(root) || isRepeated ? declared : [...declared, { key, site: root }];
};

export class Document {
  readonly declared: readonly Declared[];
  private readonly json: Json;
  private readonly targets = new Map<string, Declared>();

  constructor(json: unknown) {
    if (!isJsonObject(json)) failAt("#", "expected a JSON Schema or an OpenAPI document");
    this.json = json;
    this.declared = declaredIn(json);
    if (this.declared.length === 0) {
      failAt("#", "found no schema at the root, nor in definitions, $defs or components.schemas");
    }
  }

  /** What the `$ref` of `site` points to. */
  resolve({ schema: { $ref = "" }, pointer }: Site): Declared {
    const target = this.targets.get($ref) ?? this.find($ref, `${pointer}/$ref`);
    this.targets.set($ref, target);
    return target;
  }

  private find(ref: string, from: string): Declared {
    const { json, pointer, key = "Root" } = placeOf(this.json, ref, from);
    return { key, site: siteAt(json, pointer) };
  }
}
