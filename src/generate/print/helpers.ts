// The few functions that the builders lack, as the text that a module has them in.
import type { Names } from "../plan/types.js";

export interface Helper {
  /** The imports and the other helpers that it needs. */
  readonly uses: readonly string[];
  readonly code: string;
}

/** A definition of one of these names gets another. */
export const FIXED_HELPERS: Readonly<Record<string, Helper>> = {
  bigInteger: {
    uses: ["z", "required", "SerdeCodec"],
    code: `/** An integer of any size. What does not fit a number must come as a bigint. */
const bigInteger = (checks = z.bigint()): SerdeCodec<bigint> => {
  const integer = z.union([z.int(), z.bigint()]).transform((json) => BigInt(json));
  const { decode } = required(integer.pipe(checks));
  return required({ encode: (value: bigint) => checks.parse(value), decode });
};`,
  },
  sized: {
    uses: ["z", "required", "SerdeCodec"],
    code: `/** A list with a least and a greatest length. */
const sized = <T>(items: SerdeCodec<T[]>, min: number, max = Infinity): SerdeCodec<T[]> => {
  const length = required(z.array(z.unknown()).min(min).max(max));
  return required({
    encode: items.encode,
    decode: (json: unknown) => length.decode(json).andThen(() => items.decode(json)),
  });
};`,
  },
  unknownTag: {
    uses: ["z"],
    code: `/** The JSON of a variant whose tag, which is under \`key\` if there is one, is not \`known\`. */
const unknownTag = (known: string[], key?: string) =>
  z.custom<unknown>((json) => {
    const isObject = typeof json === "object" && json !== null;
    const entries = isObject ? Object.entries(json) : [];
    const name = entries.length === 1 && !globalThis.Array.isArray(json) ? entries[0]?.[0] : json;
    const tag = key === undefined ? name : entries.find(([each]) => each === key)?.[1];
    return typeof tag === "string" && !known.includes(tag);
  });`,
  },
  whole: {
    uses: ["required", "SerdeCodec"],
    code: `/** JSON that must fit \`check\`, and is kept as it is, since \`check\` might drop a part. */
const whole = <T>(check: SerdeCodec<T>): SerdeCodec<unknown> =>
  required({
    encode: (json: unknown) => json,
    decode: (json: unknown) => check.decode(json).map(() => json),
  });`,
  },
  withJsonDefault: {
    uses: ["required", "withDefault", "Described", "Description", "SerdeCodec"],
    code: `/** A field whose default is given as JSON. */
const withJsonDefault = <D extends Description>(
  field: D,
  json: () => unknown,
): SerdeCodec<Described<D>> => withDefault(field, () => required(field).decode(json()).unwrap());`,
  },
  withoutTags: {
    uses: ["z", "optional", "required", "struct", "SerdeCodec"],
    code: `/** An object that has none of \`tags\` under \`key\`. */
const withoutTags = <T>(key: string, tags: unknown[], object: SerdeCodec<T>): SerdeCodec<T> => {
  const other = z.custom((tag) => !tags.includes(tag), "This tag belongs to another variant");
  const check = struct({ [key]: optional(other) });
  return required({
    encode: object.encode,
    decode: (json: unknown) => check.decode(json).andThen(() => object.decode(json)),
  });
};`,
  },
};

/** These take the name that the definitions leave them. Each stands after those that it uses. */
export const yieldingHelpers = (names: Names): Readonly<Record<string, Helper>> => ({
  bare: {
    uses: ["required", "struct", "SerdeCodec"],
    code: `/** The payload of a unit variant that has no key beside its tag. */
const ${names.bare} = (): SerdeCodec<undefined> => {
  const { decode } = struct({}, { denyUnknownFields: true });
  return required({ encode: () => ({}), decode: (json) => decode(json).map(() => undefined) });
};`,
  },
  characters: {
    uses: ["z"],
    code: `/** A string with a least and a greatest length. Before 4.5, Zod counts an emoji as two. */
const ${names.characters} = (text: z.ZodType<string>, min: number, max = Infinity) => {
  const count = (value: string) => value.replace(/[\\u{10000}-\\u{10ffff}]/gu, "_").length;
  return text
    .refine((value) => count(value) >= min, \`Too small: expected string to have >=\${min} characters\`)
    .refine((value) => count(value) <= max, \`Too big: expected string to have <=\${max} characters\`);
};`,
  },
  timestamp: {
    uses: ["z", "required", "SerdeCodec"],
    code: `/** A date and a time, as a \`Date\`. It is written in UTC. */
const ${names.timestamp} = (text: z.ZodType<string>): SerdeCodec<${names.Date}> => {
  const { decode } = required(text.transform((json) => new ${names.Date}(json)));
  return required({ encode: (value: ${names.Date}) => value.toISOString(), decode });
};`,
  },
  reading: {
    uses: ["required", "SerdeCodec"],
    code: `/** \`codec\`, with all its members, but that it is read by \`decode\`. */
const ${names.reading} = <T, C>(codec: C & SerdeCodec<T>, decode: SerdeCodec<T>["decode"]): C => ({
  ...codec,
  ...required({ encode: codec.encode, decode }),
});`,
  },
  checked: {
    uses: ["reading", "required", "Description", "SerdeCodec"],
    code: `/** \`codec\`, for JSON that must fit \`check\` too. */
const ${names.checked} = <T, C>(check: Description, codec: C & SerdeCodec<T>): C => {
  const { decode } = required(check);
  return ${names.reading}<T, C>(codec, (json) => decode(json).andThen(() => codec.decode(json)));
};`,
  },
  routed: {
    uses: ["z", "reading", "struct", "SerdeCodec"],
    code: `/** \`all\`, but that the tag under \`key\` sends an object to a codec with fewer variants. */
const ${names.routed} = <T, C>(
  all: C & SerdeCodec<T>,
  key: string,
  routes: [tags: unknown[], to: { decode: unknown }][],
  known?: string[],
): C => {
  // What fewer variants read is a value of them all.
  const byTag = new ${names.Map}(routes.flatMap(([tags, to]) => tags.map((tag) => [tag, to as typeof all])));
  const check = known && struct({ [key]: z.enum(known) });
  return ${names.reading}<T, C>(all, (json) => {
    const isObject = typeof json === "object" && json !== null && !globalThis.Array.isArray(json);
    if (!isObject) return all.decode(json);
    const own = Object.getOwnPropertyDescriptor(json, key);
    const tag = json instanceof ${names.Map} ? json.get(key) : own?.value;
    const route = byTag.get(tag);
    if (route || !check || typeof tag !== "string") return (route ?? all).decode(json);
    return check.decode(json).andThen(() => all.decode(json));
  });
};`,
  },
  widened: {
    uses: ["reading", "SerdeEnum"],
    code: `/** An enum in which an object with just one of \`keys\` that fits may have further keys. */
const ${names.widened} = <V>(keys: string[], all: SerdeEnum<V>): SerdeEnum<V> =>
  ${names.reading}(all, (json) => {
    const entries = json instanceof ${names.Map} ? [...json] : Object.entries(Object(json));
    if (typeof json !== "object" || entries.length < 2) return all.decode(json);
    const results = entries
      .filter(([key]) => keys.includes(key))
      .map(([key, payload]) => all.decode({ [key]: payload }));
    const [fit = results[0], second] = results.filter((result) => result.isOk());
    return fit && !second ? fit : all.decode(json);
  });`,
  },
});
