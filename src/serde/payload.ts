import type { Tagged } from "../enum/arms.js";
import { show } from "../enum/show.js";
import { err, ok, type ResultValue } from "../result/result-value.js";
import { issuesUnder } from "../schema/issues.js";
import { isStandardSchema, type StandardSchema } from "../schema/standard.js";
import { withoutWaiting } from "../schema/sync.js";
import { refuse, sketch } from "./error.js";
import { checkDepth, type Run } from "./nesting.js";

interface LooseCodec {
  encode(value: unknown): unknown;
  decode(json: unknown): ResultValue;
}

/** How one variant carries its payload. */
export type Carrier = "unit" | "value" | StandardSchema | LooseCodec;

// A Zod schema has `encode` and `decode` too, but its `decode` returns no `Result`.
export const isCodec = (carrier: Carrier): carrier is LooseCodec =>
  !isStandardSchema(carrier) && "encode" in Object(carrier) && "decode" in Object(carrier);

export const isCarrier = (carrier: Carrier): boolean =>
  carrier === "unit" || carrier === "value" || isStandardSchema(carrier) || isCodec(carrier);

export const encodePayload = (carrier: Carrier, { tag, data }: Tagged): unknown => {
  if (carrier === "unit" && data !== undefined && data !== null) {
    throw new Error(`serde: '${tag}' is a unit variant, and would lose its payload ${show(data)}`);
  }
  // Rust writes `()` and `None` as null, where JSON.stringify would drop the key.
  return (isCodec(carrier) ? carrier.encode(data) : data) ?? null;
};

const validate = (schema: StandardSchema, json: unknown): ResultValue => {
  const outcome = withoutWaiting(
    schema["~standard"].validate(json),
    () => "The payload's schema is async, and decode cannot wait for it",
  );
  return outcome.issues ? err(issuesUnder([], outcome.issues)[0]) : ok(outcome.value);
};

export const decodePayload = (carrier: Carrier, json: unknown, run: Run): ResultValue => {
  if (carrier === "unit") {
    return json === null ? ok() : refuse(`Expected no payload, got ${sketch(json)}`);
  }
  if (isCodec(carrier)) {
    const result = carrier.decode(json);
    if (result?.tag === "Ok" || result?.tag === "Err") return result;
    throw new Error(`serde: a codec's decode must return a Result, got ${show(result)}`);
  }
  return checkDepth(json, run) ?? (carrier === "value" ? ok(json) : validate(carrier, json));
};
