// The codec of an object, and what each of its fields does when it is missing.
import {
  type Field,
  isScalar,
  mapOf,
  NO_DOC,
  type Struct,
  type Type,
  type Union,
} from "../model.js";
import { createNamer, pascalCase } from "../names.js";
import type { Options } from "../options.js";
import { planRoutes } from "./enum-codecs.js";
import { resolved, unionsAt } from "./forms.js";
import { planLeaf } from "./leaf-codecs.js";
import type { Planner } from "./planner.js";
import type { Codec, DefaultCodec, Entry, StructCodec } from "./types.js";

/** The type of a map's values, if the struct is no more than a map. */
const mapValueOf = ({ fields, flattened, rest }: Struct): Type | undefined =>
  fields.length === 0 && flattened.length === 0 ? rest : undefined;

/** Whether `json` is read as itself. If not, a default must be decoded. */
const isOwnValue = (type: Type, json: unknown, options: Options): boolean => {
  switch (type.kind) {
    case "ref":
      return !type.check && isOwnValue(type.target.type, json, options);
    case "nullable":
      return json === null || isOwnValue(type.inner, json, options);
    case "list":
      return Array.isArray(json) && json.every((item) => isOwnValue(type.item, item, options));
    case "struct":
      return mapValueOf(type) !== undefined && !type.keys && JSON.stringify(json) === "{}";
    default:
      return (
        type.kind === "any" ||
        (isScalar(type) && type.kind !== "bigint" && planLeaf(type, options).kind === type.kind)
      );
  }
};

/** Under `--option`, the codec of a member that may be `null`. */
const optionCodec = (type: Type, hint: string, planner: Planner): Codec | undefined =>
  planner.brief.options.option && type.kind === "nullable"
    ? { kind: "option", inner: planner.codecOf(type.inner, hint) }
    : undefined;

const fieldCodec = (field: Field, hint: string, planner: Planner): Codec => {
  const { type, isRequired, fallback: json } = field;
  const option = optionCodec(type, hint, planner);
  if (isRequired)
    return option ? { kind: "required", inner: option } : planner.requiredCodecOf(type, hint);
  const inner = option ?? planner.codecOf(type, hint);
  // An option is none by itself where it is missing.
  if (option && json === null) return option;
  if (!planner.usesDefault(field)) return option ?? { kind: "optional", inner };
  if (!option && isOwnValue(type, json, planner.brief.options))
    return { kind: "withDefault", inner, json };
  const codec: DefaultCodec = { kind: "withJsonDefault", inner, json };
  planner.defaults.set(codec, field);
  return codec;
};

const refusesOthers = ({ isClosed, flattened }: Struct, { brief }: Planner): boolean =>
  isClosed || brief.choices.closed.has(flattened);

/** The flattened parts, and last the map of the other keys. */
const flattenedOf = (struct: Struct, hint: string, planner: Planner): Entry[] => {
  const { fields, flattened, rest, pointer } = struct;
  const claim = createNamer(fields.map(({ key }) => key));
  // A struct takes its keys away from the parts that follow it, and an enum may not. A struct that
  // is closed for a part of its own sees all that are left, and so comes after both.
  const rankOf = ({ type }: { type: Type }): number => {
    const part = resolved(type);
    if (part.kind === "struct" && planner.brief.choices.closed.has(part.flattened)) return 2;
    return unionsAt(type).length > 0 ? 1 : 0;
  };
  const parts = [
    ...[...flattened].sort((first, second) => rankOf(first) - rankOf(second)),
    ...(rest ? [{ name: "rest", type: mapOf(rest, pointer) }] : []),
  ];
  return parts.map(({ name: wish, type }) => {
    const name = claim(wish);
    const place = hint + pascalCase(name);
    return {
      name,
      doc: NO_DOC,
      codec: optionCodec(type, place, planner) ?? planner.partCodecOf(type, place),
    };
  });
};

const CARRIED: Codec = { kind: "optional", inner: { kind: "unchecked" } };

const fieldsCodec = (struct: Struct, hint: string, planner: Planner): StructCodec => {
  const fields = struct.fields.map((field) => ({
    name: field.key,
    doc: field.doc,
    codec: fieldCodec(field, hint + pascalCase(field.key), planner),
  }));
  const flattened = flattenedOf(struct, hint, planner);
  const flatten = flattened.map(({ name }) => name);
  const carried = (struct.carried ?? [])
    .filter((key) => !flatten.includes(key))
    .map((name): Entry => ({ name, doc: NO_DOC, codec: CARRIED, isCarried: true }));
  const skipNone = struct.fields
    .filter((field, index) => fields[index]?.codec.kind === "option" && !planner.usesDefault(field))
    .map(({ key }) => key);
  return {
    kind: "struct",
    fields: [...fields, ...carried, ...flattened],
    typeName: struct.original?.name,
    options: {
      ...(flatten.length > 0 && { flatten }),
      ...(skipNone.length > 0 && { skipNone }),
      ...(refusesOthers(struct, planner) && { denyUnknownFields: true }),
    },
  };
};

/** A flattened union does not see its tag if the struct has that as a field, so the struct is routed. */
const withRoutes = (inner: StructCodec, struct: Struct, hint: string, planner: Planner): Codec => {
  const union = struct.flattened
    .map(({ type }) => type)
    .find((type): type is Union => type.kind === "union" && type.isToldOutside === true);
  const routing = union && planner.enumOf(union).routing;
  const part = routing && planner.codecOf(union, hint);
  if (!part || !("name" in part)) return inner;
  const withVariants = (codec: Codec): StructCodec => ({
    ...inner,
    fields: inner.fields.map((field) =>
      "name" in field.codec && field.codec.name === part.name ? { ...field, codec } : field,
    ),
  });
  const routes = planRoutes(routing, part.name, planner).map(({ tags, codec }) => ({
    tags,
    codec: withVariants(codec),
  }));
  return { kind: "routed", inner, key: routing.key, routes, known: routing.known };
};

const mapCodec = (keys: Type | undefined, value: Type, hint: string, planner: Planner): Codec => {
  const inner = planner.codecOf(value, `${hint}Value`);
  return keys
    ? { kind: "map", keys: planner.codecOf(keys, `${hint}Key`), inner }
    : { kind: "record", inner };
};

export const planStruct = (struct: Struct, hint: string, planner: Planner): Codec => {
  const value = mapValueOf(struct);
  const inner = value
    ? mapCodec(struct.keys, value, hint, planner)
    : withRoutes(fieldsCodec(struct, hint, planner), struct, hint, planner);
  return struct.exclusion ? { kind: "withoutTags", inner, ...struct.exclusion } : inner;
};
