// A document that is split over files has entries such as `Pet: { $ref: "./pet.yaml" }`.
import { MAX_DEPTH } from "../report.js";
import { hasParts } from "./json.js";
import { fileNameOf, type References } from "./references.js";
import type { Place } from "./resources.js";

const NOTES = ["$schema", "$comment", "title", "summary", "description", "deprecated", "example"];

/** The address in `{ $ref: "pet.yaml", description }`, which asks for nothing of its own. */
const bareRefOf = (json: unknown): string | undefined =>
  hasParts(json) &&
  typeof json.$ref === "string" &&
  Object.keys(json).every((key) => key === "$ref" || NOTES.includes(key))
    ? json.$ref
    : undefined;

/**
 * The place in another file that `entry` stands for, through any number of bare references, or else
 * `entry` itself. Each reference to `entry` then leads there. It stops before a place that `isTaken`.
 */
export const followEntry = (
  entry: Place,
  references: References,
  isTaken: (place: Place) => boolean = () => false,
): Place => {
  const passed: string[] = [];
  let place = entry;
  for (let ref = bareRefOf(place.json); ref !== undefined; ref = bareRefOf(place.json)) {
    const next = references.placeOf(ref, place.pointer);
    if (fileNameOf(next.pointer) === "" || isTaken(next)) break;
    // A cycle is reported when it is read.
    if (passed.push(place.pointer) > MAX_DEPTH) return entry;
    place = next;
  }
  for (const pointer of passed) references.forward(pointer, place);
  return place;
};
