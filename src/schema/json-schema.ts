import { show } from "../enum/show.js";
import { type Definitions, embed, type JsonSchema } from "./embed.js";
import type { StandardSchema, WithJsonSchema } from "./standard.js";
import { withoutWaiting } from "./sync.js";

type Converter = WithJsonSchema["~standard"]["jsonSchema"];
type Side = keyof Converter;
type Options = Parameters<Converter[Side]>[0];
type Convertible = StandardSchema & WithJsonSchema;
type Variant = [tag: string, payload: Convertible | null];

/** How a version of JSON Schema says the few things that an enum needs. */
interface Dialect {
  readonly header: JsonSchema;
  readonly only: (tag: string) => JsonSchema;
  readonly onlyNull: JsonSchema;
}

const dialectOf = (target: string): Dialect => {
  const draft = ($schema: string): Dialect => ({
    header: { $schema },
    only: (tag) => ({ const: tag }),
    onlyNull: { type: "null" },
  });
  if (target === "draft-2020-12") return draft("https://json-schema.org/draft/2020-12/schema");
  if (target === "draft-07") return draft("http://json-schema.org/draft-07/schema#");
  if (target === "openapi-3.0") {
    return {
      header: {},
      only: (tag) => ({ enum: [tag] }),
      onlyNull: { type: "string", nullable: true, enum: [null] },
    };
  }
  throw new Error(
    `Expected the target "draft-2020-12", "draft-07" or "openapi-3.0", got ${show(target)}`,
  );
};

/** JSON Schema has no `undefined`, so only the validator can tell whether `data` may be absent. */
const mayBeAbsent = (payload: Convertible, side: Side): boolean => {
  try {
    const outcome = withoutWaiting(payload["~standard"].validate(undefined), () => "It is async");
    return !outcome.issues && (side === "input" || outcome.value === undefined);
  } catch {
    return false;
  }
};

const convertPayload = (
  tag: string,
  payload: Convertible,
  side: Side,
  options: Options,
): JsonSchema => {
  try {
    return payload["~standard"].jsonSchema[side](options);
  } catch (cause) {
    throw new Error(`Variant '${tag}' has no JSON Schema: ${show(cause)}`, { cause });
  }
};

/** The schema that no value fits. */
const nothing = (): JsonSchema => ({ not: {} });

const convert = (variants: Variant[], side: Side, options: Options): JsonSchema => {
  const { header, only, onlyNull } = dialectOf(options?.target);
  const definitions: Definitions = {};
  const oneOf = variants.map(([tag, payload], index) => {
    const place = `#/oneOf/${index}/properties/data`;
    const noPayload = side === "input" ? onlyNull : nothing();
    const data = payload
      ? embed(convertPayload(tag, payload, side, options), place, definitions)
      : noPayload;
    return {
      type: "object",
      properties: { tag: { type: "string", ...only(tag) }, data },
      required: !payload || mayBeAbsent(payload, side) ? ["tag"] : ["tag", "data"],
      ...(side === "output" && { additionalProperties: false }),
    };
  });
  // An empty `oneOf` is not allowed.
  return { ...header, ...(oneOf.length > 0 ? { oneOf } : nothing()), ...definitions };
};

const converts = (variant: [string, StandardSchema | null]): variant is Variant => {
  const [, payload] = variant;
  try {
    return payload === null || "jsonSchema" in payload["~standard"];
  } catch {
    // A getter for a schema that is not defined yet, as in an enum that holds itself.
    return false;
  }
};

/** The member `jsonSchema` of an enum's `~standard`, if each of its payloads has one. */
export const offerJsonSchema = (
  payloads: Record<string, StandardSchema | null>,
): { jsonSchema: Converter } | undefined => {
  const variants = Object.entries(payloads);
  if (!variants.every(converts)) return undefined;
  return {
    jsonSchema: {
      input: (options) => convert(variants, "input", options),
      output: (options) => convert(variants, "output", options),
    },
  };
};
