// From a reference and its base URI to the place that it points to.
import { failAt, pointerTo } from "../report.js";
import { type Place, type Resource, Resources } from "./resources.js";
import type { Source, SourceFile } from "./source.js";
import { localUrlsOf, resolveUri, splitUri } from "./uris.js";

export const decodeKey = (step: string): string => step.replaceAll("~1", "/").replaceAll("~0", "~");

export const partAt = (json: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(json ?? {}, key)?.value;

/** `pet.yaml#/type` is in `pet.yaml`. `#/type` is in the first file, whose name is empty. */
export const fileNameOf = (pointer: string): string => pointer.slice(0, pointer.indexOf("#"));

const ELSEWHERE = "is in another document, which is never fetched: save it, and refer to the file";

export class References {
  private readonly first: Resources;
  private readonly files = new Map<string, Resources>();
  private readonly forwards = new Map<string, Place>();

  constructor(
    json: unknown,
    private readonly source: Source | undefined,
  ) {
    this.first = this.resourcesOf(source?.first ?? { name: "", url: "memory:/", json });
  }

  /** The resource against which the references at `pointer` resolve. */
  baseOf(pointer: string): Resource {
    return this.fileOf(pointer).around(pointer);
  }

  /** From now on, a reference that leads to `pointer`, or through it, goes on at `place`. */
  forward(pointer: string, place: Place): void {
    this.forwards.set(pointer, place);
  }

  /** The place that `ref` names, as the `$ref` of the schema at `pointer`. */
  placeOf(ref: string, pointer: string): Place {
    const [address, fragment] = splitUri(ref);
    const base = this.baseOf(pointer);
    const resource = address === "" ? base : this.resourceAt(address, base);
    if (typeof resource === "string") failAt(`${pointer}/$ref`, `${ref} ${resource}`);
    const place =
      this.placeIn(resource, fragment) ??
      (address === "" || resource === this.first.root
        ? this.placeMeantIn(this.fileOf(resource.pointer), fragment)
        : undefined);
    return place ?? failAt(`${pointer}/$ref`, `${ref} does not exist`);
  }

  private placeIn(resource: Resource, fragment: string): Place | undefined {
    const [anchor, ...steps] = fragment.split("/");
    const start = anchor === "" ? resource : resource.anchors.get(fragment);
    if (!start) return undefined;
    let place = this.forwarded(start);
    for (const key of steps.map(decodeKey)) {
      const pointer = pointerTo(place.pointer, key);
      place = this.forwarded({ json: partAt(place.json, key), pointer });
    }
    return place.json === undefined ? undefined : place;
  }

  /**
   * Bundlers leave `#/$defs/A` under a nested `$id`, and mean the root's. Those who split an
   * OpenAPI document leave `#/components/schemas/A` in its parts, and mean the first file's.
   */
  private placeMeantIn({ root, anchors }: Resources, fragment: string): Place | undefined {
    return (
      this.placeIn(root, fragment) ??
      anchors.get(fragment) ??
      (fragment.startsWith("/components/") ? this.placeIn(this.first.root, fragment) : undefined)
    );
  }

  /** The resource, or why there is none. No other file's `$id` counts: it may not be read yet. */
  private resourceAt(address: string, base: Resource): Resource | string {
    const { root, byUri, file } = this.fileOf(base.pointer);
    const uri = resolveUri(address, base.uri);
    const known = byUri.get(uri) ?? this.first.byUri.get(uri);
    if (known) return known;
    // With `$id: "api/a.json"`, the address `api/a.json` is strictly `api/api/a.json`.
    if (address === partAt(root.json, "$id")) return root;
    if (!this.source) return ELSEWHERE;
    const urls = localUrlsOf(uri, address, root.uri, file.url);
    for (const url of urls) {
      const opened = this.source.open(url);
      if (opened) return typeof opened === "string" ? opened : this.resourcesOf(opened).root;
    }
    return urls.includes(resolveUri(address, file.url)) ? "does not exist" : ELSEWHERE;
  }

  private forwarded(place: Place): Place {
    return this.forwards.get(place.pointer) ?? place;
  }

  private fileOf(pointer: string): Resources {
    return this.files.get(fileNameOf(pointer)) ?? this.first;
  }

  private resourcesOf(file: SourceFile): Resources {
    const resources = this.files.get(file.name) ?? new Resources(file);
    this.files.set(file.name, resources);
    return resources;
  }
}
