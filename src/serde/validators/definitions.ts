// What is known of Zod 3, Zod 4 and Valibot beyond Standard Schema. It is read from the schema.

import { isStandardSchema, type StandardSchema } from "../../schema/standard.js";
import { fail } from "../core/fail.js";
import { type Fields, isObject } from "../core/json.js";
import { SHAPE } from "../core/shape.js";
import { asZod } from "./zod-internals.js";

type Internals = object & {
  readonly _zod?: { readonly def: Fields; readonly innerType?: object };
  readonly _def?: Fields;
  readonly "~run"?: unknown;
};

/** The record of how a schema was made, which is empty for an unknown validator. */
export const definitionOf = (schema: Internals): Fields =>
  schema._zod?.def ?? schema._def ?? (schema["~run"] ? (schema as Fields) : {}); // Valibot's is itself.

/** The validator's name for a kind of schema, such as `"number"`. All three name them alike. */
export const typeNameOf = (schema: object): string | undefined => {
  const { typeName, type } = definitionOf(schema);
  if (typeof typeName === "string") return typeName.replace(/^Zod/, "").toLowerCase();
  return typeof type === "string" ? type : undefined;
};

/** The keys of a definition under which stands the schema that gets the whole input first. */
const WRAPPED = ["innerType", "in", "schema", "wrapped"];

/** The keys of a definition under which stand schemas, alone or in a list or a table. */
const PARTS = [
  "catchall",
  "element",
  "entries",
  "item",
  "items",
  "key",
  "keyType",
  "left",
  "options",
  "out",
  "rest",
  "right",
  "shape",
  "type",
  "value",
  "valueType",
];

/** `const endless = () => z.object({ next: z.lazy(endless) })` has no last part. */
const MAX_PARTS = 5000;

/** A getter or a lazy schema may name what does not exist until the definitions are all made. */
type Time = "defining" | "running";

const membersOf = (holder: object, keys: string[], time: Time): unknown[] =>
  keys.map((key) =>
    time === "running"
      ? (holder as Fields)[key]
      : Object.getOwnPropertyDescriptor(holder, key)?.value,
  );

const childrenOf = (schema: Internals, keys: string[], time: Time): object[] => {
  const definition = definitionOf(schema);
  const present = Object.getOwnPropertyNames(definition).filter((key) => keys.includes(key));
  const members = membersOf(definition, present, time);
  if (time === "running") members.push(schema._zod?.innerType);
  return members.flatMap((member) => {
    if (isStandardSchema(member)) return [member];
    if (!Array.isArray(member) && !isObject(member)) return [];
    return membersOf(member, Object.keys(member), time).filter(isStandardSchema);
  });
};

const reachableFrom = (schema: object, keys: string[], time: Time): object[] => {
  const parts = new Set([schema]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) break;
    for (const child of childrenOf(part, keys, time)) parts.add(child);
  }
  return [...parts];
};

/** The schema and all that it is made of. It throws on a serde codec, which no validator can run. */
export const checkedPartsOf = (schema: object, time: Time): object[] => {
  const parts = reachableFrom(schema, [...WRAPPED, ...PARTS], time);
  if (parts.some((part) => SHAPE in part)) {
    fail(
      "a codec cannot go inside a validator's schema: put it in optional, nullable, withDefault, " +
        "list, tuple, record, struct or lazy from iron-enum/serde",
    );
  }
  return parts;
};

/** True of `z.int().default(5).nullable()`, but not of an object with such a field. */
export const statesDefault = (schema: object): boolean =>
  reachableFrom(schema, WRAPPED, "running").some((part) => {
    const definition = definitionOf(part);
    return "defaultValue" in definition || definition.default !== undefined;
  });

/** Whether what it makes of `undefined` is no default: `z.coerce.string()` makes "undefined" of it. */
export const coerces = (schema: StandardSchema): boolean => {
  const zod = asZod(schema);
  if (zod) return !zod._zod.optin;
  const { type, coerce } = definitionOf(schema);
  return type === "unknown" || type === "any" || coerce === true;
};

/** Whether it is a nullable or optional schema of Zod 4 or Valibot. */
export const isNullish = (schema: StandardSchema): boolean => {
  const { type } = definitionOf(schema);
  return type === "nullable" || type === "nullish" || type === "optional";
};
