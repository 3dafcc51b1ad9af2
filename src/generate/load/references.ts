// From a reference to the place that it points to.
import { failAt, pointerTo } from "../report.js";

export interface Place {
  readonly json: unknown;
  readonly pointer: string;
  /** The last step of the pointer. The root has none. */
  readonly key: string | undefined;
}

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

/** The place in the document `root` that `ref` names. `ref` itself stands at the pointer `from`. */
export const placeOf = (root: unknown, ref: string, from: string): Place => {
  const [address, fragment = ""] = ref.split(/#(.*)/s);
  if (address !== "" && address !== partAt(root, "$id")) {
    failAt(from, `${ref} is in another document, which is never fetched: bundle them first`);
  }
  const path = decodeFragment(fragment);
  const [anchor = "", ...steps] = path.split("/");
  const keys = anchor === "" ? steps.map(decodeKey) : pathToAnchor(root, path);
  const json = keys?.reduce(partAt, root);
  if (!keys || json === undefined) failAt(from, `${ref} does not exist`);
  return { json, pointer: keys.reduce(pointerTo, "#"), key: keys.at(-1) };
};
