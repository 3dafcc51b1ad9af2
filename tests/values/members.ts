import { equals } from "iron-enum";

export const mapOf = (...entries) => new Map(entries);
export const setOf = (...members) => new Set(members);

/** Among the members of a `Set`, which takes another path. */
export const equalAsMembers = (a, b) => equals(setOf([a], []), setOf([], [b]));
