// What is known of Zod 4 beyond Standard Schema. It is read from the schema, not imported.
import { show } from "../enum/show.js";
import { fail } from "./error.js";
import { isObject, put } from "./json.js";

type Part = Zod | undefined;

export interface Zod {
  readonly _zod: {
    readonly def: {
      readonly type: string;
      readonly checks?: unknown[];
      readonly check?: string;
      readonly coerce?: boolean;
      readonly reverseTransform?: unknown;
      readonly shape?: Record<string, Zod>;
      readonly options?: Zod[];
      readonly items?: Zod[];
    } & { readonly [K in (typeof SINGLE_PARTS)[number]]?: Zod };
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

const SINGLE_PARTS = [
  "element",
  "innerType",
  "in",
  "out",
  "rest",
  "left",
  "right",
  "keyType",
  "valueType",
  "catchall",
] as const;

export const asZod = (schema: object): Part => ("_zod" in schema ? (schema as Zod) : undefined);

/** The `typeof` that is all a schema asks for, if it is a bare string, number or boolean. */
export const bareType = (schema: Part): string | undefined => {
  const def = schema?._zod.def;
  const isBare = def && !def.checks?.length && !def.check && !def.coerce;
  return isBare && ["string", "number", "boolean"].includes(def.type) ? def.type : undefined;
};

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

/** The schema and all that it is made of. A function can make schemas without end, so it stops. */
const partsOf = (schema: Zod): Zod[] => {
  const parts = new Set([schema]);
  for (const { _zod } of parts) {
    if (parts.size > 5000) break;
    const { def } = _zod;
    const lists = [Object.values(def.shape ?? {}), def.options, def.items];
    for (const part of [_zod.innerType, ...SINGLE_PARTS.map((key) => def[key]), ...lists.flat()]) {
      if (part) parts.add(part);
    }
  }
  return [...parts];
};

type Write = (value: unknown) => unknown;

const runBackwards = (schema: Zod, value: unknown): unknown => {
  const outcome = schema._zod.run({ value, issues: [] }, { direction: "backward", async: false });
  if (!outcome.issues) fail(`cannot encode ${show(value)}: its Zod codec is async`);
  const [issue] = outcome.issues;
  if (!issue) return outcome.value;
  const place = issue.path?.length ? ` at ${show(issue.path)}` : "";
  fail(`cannot encode ${show(value)}: its Zod schema refuses it${place}`);
};

const createWriter = (schema: Zod): Write => {
  const defs = partsOf(schema).map((part) => part._zod.def);
  if (!defs.some((def) => def.reverseTransform)) return (value) => value;

  // A transform cannot run backwards, so the codecs beside one are run one by one.
  const { shape, element, innerType = schema._zod.innerType } = schema._zod.def;
  if (defs.some((def) => def.type === "transform")) {
    if (innerType) {
      const write = backwards(innerType);
      return (value) => (value === undefined || value === null ? value : write(value));
    }
    if (element) {
      const write = backwards(element);
      return (value) => (Array.isArray(value) ? value.map(write) : value);
    }
    if (shape) return fieldsWriter(shape);
    // What a transform has made is passed through, whatever it was made from.
    if (schema._zod.def.out?._zod.def.type === "transform") return (value) => value;
  }
  return (value) => runBackwards(schema, value);
};

const fieldsWriter = (shape: Record<string, Zod>): Write => {
  const writers = new Map(Object.entries(shape).map(([key, part]) => [key, backwards(part)]));
  return (value) => {
    if (!isObject(value)) return value;
    const json = { ...value };
    for (const [key, write] of writers) {
      if (Object.hasOwn(value, key)) put(json, key, write(value[key]));
    }
    return json;
  };
};

/** Runs the codecs in a schema backwards. It looks at the first call, when recursion is tied up. */
export const backwards = (schema: Zod): Write => {
  let write: Write | undefined;
  return (value) => {
    write ??= createWriter(schema);
    return write(value);
  };
};
