import type { Tagged } from "../enum/arms.js";
import { clip, show } from "../enum/show.js";
import type { Input } from "../enum/tools.js";
import { err, ok, type ResultValue } from "../result/result-value.js";
import { checkDefinition } from "./definition.js";
import { type DecodeError, errorUnder, refuse, sketch } from "./error.js";
import { createNames } from "./names.js";
import { memoized, nested, type Run } from "./nesting.js";
import { type Carrier, decodePayload, encodePayload, isCodec } from "./payload.js";
import { adjacent, external, internal } from "./taggings.js";
import type { Codec, SerdeOptions, SerdeVariants } from "./types.js";

/**
 * Makes a codec that writes and reads an enum in the JSON shapes of Rust's serde.
 *
 * @throws If serde could not represent the definition, or two variants get one name.
 * @example
 * ```ts
 * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
 * const wire = serde(Job, { Queued: "unit", Running: "value" }, { tag: "type", renameAll: "snake_case" });
 *
 * wire.encode(Job.Running({ pid: 7 })); // => { type: "running", pid: 7 }
 * wire.decode({ type: "queued" }); // => Ok(Job.Queued())
 * ```
 */
export function serde<E extends Tagged>(
  factory: { readonly _: { readonly typeOf: E } },
  variants: SerdeVariants<E>,
  options?: SerdeOptions<E["tag"]>,
): Codec<E, DecodeError>;
export function serde(factory: object, variants: object, options: SerdeOptions = {}): unknown {
  // The signature above makes these hold, and every tag below is a key of `variants`.
  const tools = (factory as { _: { keys?: string[]; parse(input: Tagged): unknown } })._;
  const carriers = variants as Record<string, Carrier>;
  const carrierOf = (tag: string): Carrier => carriers[tag] as Carrier;

  checkDefinition(tools.keys, carriers, options);
  const tags = Object.keys(carriers);
  const names = createNames(tags, options);
  const tagList = show(tags);
  const nameList = show([...names.ofTag.values()]);
  const { tag: tagKey, content, untagged, other } = options;
  const isInternal = tagKey !== undefined && content === undefined;
  const tagging =
    tagKey === undefined
      ? external
      : content === undefined
        ? internal(tagKey)
        : adjacent(tagKey, content);

  const encode = (value: Tagged): unknown => {
    const name = names.ofTag.get(value?.tag);
    if (name === undefined)
      throw new Error(`serde: cannot encode ${show(value)}: expected one of ${tagList}`);
    const carrier = carrierOf(value.tag);
    const payload = encodePayload(carrier, value);
    if (untagged) return payload;
    if (carrier === "unit") return tagging.write(name, undefined);
    // Beside an internal tag, serde writes an inner enum's unit variant "A" as "A": null.
    const isInnerUnit =
      isInternal && isCodec(carrier) && typeof payload === "string" && (value.data as Input)?.tag;
    return tagging.write(name, isInnerUnit ? { [payload]: null } : payload);
  };

  const decodeAs = (tag: string, json: unknown, path: string[], run: Run): ResultValue => {
    const payload = decodePayload(carrierOf(tag), json, run);
    return payload.tag === "Ok"
      ? ok(tools.parse({ tag, data: payload.data }))
      : err(errorUnder(path, payload.data));
  };

  const decodeTagged = (json: unknown, run: Run): ResultValue => {
    const found = tagging.read(json as Input); // Any property can be read from anything with `?.`.
    if (!found) return refuse(`Expected ${tagging.shape}, got ${sketch(json)}`);
    const { name, payload } = found;
    if (typeof name !== "string") {
      return refuse(`Expected a variant's name, got ${show(name)}`, ...tagging.namePath);
    }
    const tag = names.toTag.get(name) ?? other;
    if (tag === undefined) {
      return refuse(
        `Unexpected variant '${clip(name)}': expected one of ${nameList}`,
        ...tagging.namePath,
      );
    }
    const path = tagging.payloadPath(name);
    // Beside an internal tag, a unit variant ignores other fields.
    if (carrierOf(tag) === "unit")
      return decodeAs(tag, isInternal ? null : (payload ?? null), path, run);
    if (payload === undefined) return refuse(`Variant '${name}' needs a payload`, ...path);
    return decodeAs(tag, payload, path, run);
  };

  const decodeUntagged = (json: unknown, run: Run): ResultValue => {
    for (const tag of tags) {
      const result = decodeAs(tag, json, [], run);
      if (result.tag === "Ok" || run.tooDeep) return result;
    }
    return refuse(`None of the untagged variants ${tagList} fits ${sketch(json)}`);
  };

  return { encode, decode: nested(untagged ? memoized(decodeUntagged) : decodeTagged) };
}
