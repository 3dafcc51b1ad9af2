// Runs Zod 4's schemas in ways that Standard Schema has no word for. Zod is not imported.
import { show } from "../../enum/show.js";
import { fail } from "../core/decode-error.js";
import { type Write, writeAt } from "../core/encode-trail.js";
import { isObject, put } from "../core/json.js";
import { checkedPartsOf, definitionOf } from "./definitions.js";

/** The definition of one of a schema's checks. */
export interface Check {
  readonly check?: string;
  readonly format?: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
}

export interface Zod {
  readonly _zod: {
    readonly def: Check & {
      readonly type: string;
      readonly checks?: { readonly _zod: { readonly def: Check } }[];
      readonly shape?: Record<string, Zod>;
      readonly element?: Zod;
      readonly innerType?: Zod;
      readonly out?: Zod;
    };
    /** All that a literal or an enum accepts. */
    readonly values?: ReadonlySet<unknown>;
    /** Set if the schema stands for a key that may be missing. */
    readonly optin?: string;
    /** What a lazy schema stands for. */
    readonly innerType?: Zod;
    run(
      payload: { value: unknown; issues: [] },
      context: object,
    ): { value: unknown; issues?: { path?: PropertyKey[] }[] };
  };
}

export const asZod = (schema: object): Zod | undefined =>
  "_zod" in schema ? (schema as Zod) : undefined; // Only Zod 4 has that key.

/** Zod's `validate` hides what a callback throws in a promise. This is its message, if one did. */
export const whyThrown = (schema: Zod, value: unknown): string | undefined => {
  try {
    const outcome = schema._zod.run({ value, issues: [] }, { async: false });
    Promise.allSettled([outcome]); // Nobody waits for it, so it must not reject unhandled.
  } catch (thrown) {
    if (!/Promise during synchronous/.test(show(thrown))) return `The schema threw ${show(thrown)}`;
  }
  return undefined;
};

const runBackwards = (schema: Zod, value: unknown): unknown => {
  const outcome = schema._zod.run({ value, issues: [] }, { direction: "backward", async: false });
  if (!outcome.issues) fail(`cannot encode ${show(value)}: its Zod codec is async`);
  const [issue] = outcome.issues;
  if (!issue) return outcome.value;
  const place = issue.path?.length ? ` at ${show(issue.path)}` : "";
  fail(`cannot encode ${show(value)}: its Zod schema refuses it${place}`);
};

const passThrough: Write = (value) => value;

const createWriter = (schema: Zod): Write => {
  const definitions = checkedPartsOf(schema, "running").map(definitionOf);
  if (!definitions.some(({ reverseTransform }) => reverseTransform)) return passThrough;
  const hasTransform = definitions.some(({ type }) => type === "transform");
  const byParts = hasTransform ? partsWriter(schema) : undefined;
  return byParts ?? ((value) => runBackwards(schema, value));
};

/** A transform cannot run backwards, so the codecs beside one are run one by one. */
const partsWriter = (schema: Zod): Write | undefined => {
  const { shape, element, out, innerType = schema._zod.innerType } = schema._zod.def;
  if (innerType) {
    const write = backwards(innerType);
    return (value) => (value === undefined || value === null ? value : write(value));
  }
  if (element) {
    const write = backwards(element);
    return (value) =>
      Array.isArray(value) ? value.map((item, index) => writeAt(write, item, index)) : value;
  }
  if (shape) return fieldsWriter(shape);
  // What a transform has made is passed through, whatever it was made from.
  return out?._zod.def.type === "transform" ? passThrough : undefined;
};

const fieldsWriter = (shape: Record<string, Zod>): Write => {
  const fields = new Map(Object.entries(shape).map(([key, part]) => [key, backwards(part)]));
  return (value) => {
    if (!isObject(value)) return value;
    const json = { ...value };
    for (const [key, write] of fields) {
      if (Object.hasOwn(value, key)) put(json, key, writeAt(write, value[key], key));
    }
    return json;
  };
};

/** One writer for each schema, so that a recursive schema is looked at once. */
const writers: WeakMap<Zod, Write> = /* @__PURE__ */ new WeakMap();

/** Runs the codecs in a schema backwards. It looks at the first call, when recursion is tied up. */
export const backwards = (schema: Zod): Write => {
  const known = writers.get(schema);
  if (known) return known;
  let created: Write | undefined;
  const write: Write = (value) => {
    created ??= createWriter(schema);
    return created(value);
  };
  writers.set(schema, write);
  return write;
};
