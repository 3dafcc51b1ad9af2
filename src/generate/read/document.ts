// The definitions of a document, and what its references point to.
import { failAt, pointerTo } from "../report.js";
import { acceptsAll } from "./keywords.js";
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

const shapeOf = ({ $schema, title, definitions, $defs, ...shape }: Json): string =>
  JSON.stringify(shape);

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
  // schemars 0.8 writes a recursive root twice.
  const isRepeated = declared.some(
    (each) => each.key === key && shapeOf(each.site.schema) === shapeOf(json),
  );
  return acceptsAll(root) || isRepeated ? declared : [...declared, { key, site: root }];
};

const decodeKey = (step: string): string => step.replaceAll("~1", "/").replaceAll("~0", "~");

const decodeFragment = (fragment: string): string => {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment; // A `%` that its writer did not escape.
  }
};

const partAt = (json: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(json ?? {}, key)?.value;

const pathToAnchor = (json: unknown, anchor: string): string[] | undefined => {
  if (typeof json !== "object" || json === null) return undefined;
  if (partAt(json, "$anchor") === anchor || partAt(json, "$id") === `#${anchor}`) return [];
  for (const [key, part] of Object.entries(json)) {
    const path = pathToAnchor(part, anchor);
    if (path) return [key, ...path];
  }
  return undefined;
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

  private find(ref: string, place: string): Declared {
    const [address, fragment = ""] = ref.split(/#(.*)/s);
    if (address !== "" && address !== this.json.$id) {
      failAt(place, `${ref} is in another document, which is never fetched: bundle them first`);
    }
    const path = decodeFragment(fragment);
    const [anchor = "", ...steps] = path.split("/");
    const keys = anchor === "" ? steps.map(decodeKey) : pathToAnchor(this.json, path);
    const json = keys?.reduce(partAt, this.json);
    if (!keys || json === undefined) failAt(place, `${ref} does not exist`);
    return { key: keys.at(-1) ?? "Root", site: siteAt(json, keys.reduce(pointerTo, "#")) };
  }
}
