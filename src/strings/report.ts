import { show } from "../enum/show.js";
import { toConstKey, toNameKey } from "./keys.js";

/** Why one entry cannot be a value. */
export type ValueFault =
  | "notString"
  | "tooShort"
  | "invalidChars"
  | "mixedSeparatorStyles"
  | "badSeparatorPlacement"
  | "numericOnly"
  | "startsWithDigit"
  | "capsOnly";

/** All that is wrong with a definition. Each list is in the order of the definition. */
export interface DefinitionReport {
  /** How many entries it has. */
  readonly received: number;
  /** How many of them have no fault and no collision. */
  readonly valid: number;
  /** The entries that cannot be values, each with its first fault. */
  readonly invalid: readonly { index: number; value: unknown; code: ValueFault }[];
  /** The values that stand more than once. */
  readonly duplicates: readonly { value: string; indexes: number[] }[];
  /** The keys that several values would have. */
  readonly collisions: Readonly<
    Record<"constants" | "names", readonly { key: string; sources: string[] }[]>
  >;
}

const faultOf = (value: unknown): ValueFault | undefined => {
  if (typeof value !== "string") return "notString";
  if (value.length < 2) return "tooShort";
  if (/[^-\w]/.test(value)) return "invalidChars";
  if (value.includes("-") && value.includes("_")) return "mixedSeparatorStyles";
  if (/^[-_]|[-_]$|[-_]{2}/.test(value)) return "badSeparatorPlacement";
  if (!/[a-z]/i.test(value)) return "numericOnly";
  if (/^\d/.test(value)) return "startsWithDigit";
  if (!/[a-z\d]/.test(value)) return "capsOnly";
  return undefined;
};

const advice: Record<ValueFault, string> = {
  notString: "must be a string",
  tooShort: "must have at least 2 characters",
  invalidChars: "may hold only ASCII letters, digits, '-' and '_'",
  mixedSeparatorStyles: "may use '-' or '_', but not both",
  badSeparatorPlacement: "has a separator that leads, trails or is doubled",
  numericOnly: "must hold a letter",
  startsWithDigit: "must not start with a digit",
  capsOnly: "is all capitals, which is the form of a key",
};

const add = <Item>(groups: Map<string, Item[]>, key: string, item: Item): void => {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
};

const crowded = <Item>(groups: Map<string, Item[]>): [string, Item[]][] =>
  [...groups].filter(([, items]) => items.length > 1);

const collisionsOf = (
  values: Iterable<string>,
  toKey: (value: string) => string,
): { key: string; sources: string[] }[] => {
  const byKey = new Map<string, string[]>();
  for (const value of values) add(byKey, toKey(value), value);
  return crowded(byKey).map(([key, sources]) => ({ key, sources }));
};

/** Returns the report on a definition, or `undefined` if nothing is wrong with it. */
export const findFaults = (entries: readonly unknown[]): DefinitionReport | undefined => {
  const invalid: DefinitionReport["invalid"][number][] = [];
  const places = new Map<string, number[]>();
  for (const [index, value] of entries.entries()) {
    const code = faultOf(value);
    if (code) invalid.push({ index, value, code });
    else add(places, String(value), index);
  }

  const constants = collisionsOf(places.keys(), toConstKey);
  const names = collisionsOf(places.keys(), toNameKey);
  const colliding = new Set<unknown>([...constants, ...names].flatMap(({ sources }) => sources));
  const duplicates = crowded(places).map(([value, indexes]) => ({ value, indexes }));

  const received = entries.length;
  const valid = received - invalid.length - entries.filter((value) => colliding.has(value)).length;
  if (valid === received && duplicates.length === 0) return undefined;
  return { received, valid, invalid, duplicates, collisions: { constants, names } };
};

export const describeReport = (report: DefinitionReport): string => {
  const { invalid, duplicates, collisions } = report;
  const { constants, names } = collisions;
  return [
    "Enum definition rejected.",
    "",
    `received: ${report.received}`,
    `valid: ${report.valid}`,
    `invalid: ${invalid.length}`,
    `duplicates: ${duplicates.length}`,
    `collisions: ${constants.length + names.length} (constants: ${constants.length}, names: ${names.length})`,
    "",
    ...invalid.map(
      ({ index, value, code }) => `- [${index}] ${show(value)} ${advice[code]} (${code})`,
    ),
    ...duplicates.map(
      ({ value, indexes }) => `- [${indexes.join(", ")}] ${show(value)} is a duplicate`,
    ),
    ...Object.entries(collisions).flatMap(([group, list]) =>
      list.map(
        ({ key, sources }) =>
          `- ${sources.map(show).join(", ")} collide as ${show(key)} in ${group}`,
      ),
    ),
  ].join("\n");
};
