// The schemas of an OpenAPI document that have no name, and so get no codec.
import { pointerTo, type Warn } from "../report.js";
import { isJsonObject, type Json } from "./schema.js";

/** These hold data, in which a key `schema` means nothing. */
const isData = (key: string): boolean =>
  key === "example" || key === "examples" || key.startsWith("x-");

function* inlineSchemasIn(json: unknown, pointer: string): Generator<string> {
  if (typeof json !== "object" || json === null) return;
  for (const [key, part] of Object.entries(json)) {
    if (isData(key)) continue;
    if (key !== "schema") yield* inlineSchemasIn(part, pointerTo(pointer, key));
    else if (isJsonObject(part) && !("$ref" in part)) yield `${pointer}/schema`;
  }
}

export const warnOfOperations = (
  { openapi, swagger, paths, webhooks, components }: Json,
  warn: Warn,
): void => {
  if (openapi === undefined && swagger === undefined) return;
  const { schemas, ...shared } = isJsonObject(components) ? components : { schemas: undefined };
  const [first, ...others] = inlineSchemasIn({ paths, webhooks, components: shared }, "#");
  if (first === undefined) return;
  const more = others.length > 0 ? `, like ${others.length} more` : "";
  warn(
    first,
    `an operation's inline schema is skipped${more}: only schemas with a name get a codec`,
  );
};
