// The identifiers in one file. A resource is its root, or a schema with an `$id` of its own.
import { pointerTo } from "../report.js";
import { hasParts } from "./json.js";
import type { SourceFile } from "./source.js";
import { resolveUri, splitUri } from "./uris.js";

export interface Place {
  readonly json: unknown;
  readonly pointer: string;
}

export interface Resource extends Place {
  /** The base of the references inside it. */
  readonly uri: string;
  readonly anchors: Map<string, Place>;
}

/** What these hold is data, in which `$id` is no identifier. */
const DATA = new Set(["const", "enum", "default", "example", "examples", "discriminator"]);

/** The keys of what these hold are names, so that a `default` there is no keyword. */
const NAMED = new Set([
  ...["properties", "patternProperties", "dependentSchemas", "dependencies", "$defs"],
  ...["definitions", "schemas", "responses", "parameters", "headers", "requestBodies"],
]);

/** Of two schemas with one identifier, the first counts. */
const keepFirst = <T>(map: Map<string, T>, key: string, value: T): void => {
  if (!map.has(key)) map.set(key, value);
};

export class Resources {
  readonly root: Resource;
  readonly byUri = new Map<string, Resource>();
  /** The anchors of all resources. */
  readonly anchors = new Map<string, Place>();
  /** The resources below the root, which most files do not have. */
  private readonly byPointer = new Map<string, Resource>();
  /** The keys that lead to what is being visited. */
  private readonly path: string[] = [];

  constructor(readonly file: SourceFile) {
    const { json, name, url } = file;
    const whole: Resource = { json, pointer: `${name}#`, uri: url, anchors: new Map() };
    this.visit(json, whole, false);
    this.root = this.byPointer.get(whole.pointer) ?? whole;
    this.byPointer.delete(whole.pointer);
  }

  /** The innermost resource that holds the place at `pointer`. */
  around(pointer: string): Resource {
    if (this.byPointer.size === 0) return this.root;
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf("/", end - 1)) {
      const resource = this.byPointer.get(pointer.slice(0, end));
      if (resource) return resource;
    }
    return this.root;
  }

  private visit(json: unknown, outer: Resource, holdsNames: boolean): void {
    if (!hasParts(json)) return;
    const resource = this.identify(json, outer);
    for (const key of Object.keys(json)) {
      if (!holdsNames && DATA.has(key)) continue;
      this.path.push(key);
      this.visit(json[key], resource, !holdsNames && NAMED.has(key));
      this.path.pop();
    }
  }

  /** Takes note of the schema's identifiers, and gives the resource that it is, or is part of. */
  private identify(json: Readonly<Record<string, unknown>>, outer: Resource): Resource {
    const { $id, $anchor, $dynamicAnchor } = json;
    if (!($id ?? $anchor ?? $dynamicAnchor)) return outer;
    const place: Place = { json, pointer: this.path.reduce(pointerTo, `${this.file.name}#`) };
    // Draft-07 writes an anchor as `$id: "#top"`, or as `$id: "outer.json#top"`.
    const [address, fragment] = splitUri(typeof $id === "string" ? $id : "");
    const uri = resolveUri(address, outer.uri);
    // It also ignores an `$id` beside `$ref`, without which `{ $id, $ref: "#" }` would be itself.
    const isPart = address === "" || (fragment !== "" && uri === outer.uri) || json.$ref === "#";
    const resource: Resource = isPart ? outer : { ...place, uri, anchors: new Map() };
    if (!isPart) {
      this.byPointer.set(place.pointer, resource);
      keepFirst(this.byUri, uri, resource);
    }
    for (const anchor of [$anchor, $dynamicAnchor, fragment]) {
      if (typeof anchor !== "string") continue;
      keepFirst(resource.anchors, anchor, place);
      keepFirst(this.anchors, anchor, place);
    }
    return resource;
  }
}
