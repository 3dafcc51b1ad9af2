// The codec of an object, and what each of its fields does when it is missing.
import { type Field, isScalar, mapOf, NO_DOC, type Struct, type Type } from "../model.js";
import { createNamer, pascalCase } from "../names.js";
import { takesDefault } from "./fits.js";
import { resolved, unionsAt } from "./forms.js";
import type { Planner } from "./planner.js";
import type { Codec, Entry, StructCodec } from "./types.js";

/** The type of a map's values, if the struct is no more than a map. */
const mapValueOf = ({ fields, flattened, rest }: Struct): Type | undefined =>
  fields.length === 0 && flattened.length === 0 ? rest : undefined;

/** Whether `json` is read as itself. If not, a default must be decoded. */
const isOwnValue = (given: Type, json: unknown): boolean => {
  const type = resolved(given);
  if (type.kind === "nullable") return json === null || isOwnValue(type.inner, json);
  if (type.kind === "list")
    return Array.isArray(json) && json.every((item) => isOwnValue(type.item, item));
  if (type.kind === "struct")
    return mapValueOf(type) !== undefined && JSON.stringify(json) === "{}";
  return type.kind === "any" || (isScalar(type) && type.kind !== "bigint");
};

/** Under `--option`, the codec of a member that may be `null`. */
const optionCodec = (type: Type, hint: string, planner: Planner): Codec | undefined =>
  planner.options.option && type.kind === "nullable"
    ? { kind: "option", inner: planner.codecOf(type.inner, hint) }
    : undefined;

const fieldCodec = (field: Field, hint: string, planner: Planner): Codec => {
  const { type, isRequired, fallback: json } = field;
  const option = optionCodec(type, hint, planner);
  if (option) {
    if (isRequired) return { kind: "required", inner: option };
    // An option is none by itself where it is missing.
    return takesDefault(field) && json !== null
      ? { kind: "withJsonDefault", inner: option, json }
      : option;
  }
  if (isRequired) return planner.requiredCodecOf(type, hint);
  const inner = planner.codecOf(type, hint);
  if (!takesDefault(field)) return { kind: "optional", inner };
  return { kind: isOwnValue(type, json) ? "withDefault" : "withJsonDefault", inner, json };
};

/** The flattened parts, and last the map of the other keys. */
const flattenedOf = (struct: Struct, hint: string, planner: Planner): Entry[] => {
  const { fields, flattened, rest, pointer } = struct;
  const claim = createNamer(fields.map(({ key }) => key));
  // A struct takes its keys away from the parts that follow it, and an enum may not.
  const hasEnum = ({ type }: { type: Type }): boolean => unionsAt(type).length > 0;
  const parts = [
    ...flattened.filter((part) => !hasEnum(part)),
    ...flattened.filter(hasEnum),
    ...(rest ? [{ name: "rest", type: mapOf(rest, pointer) }] : []),
  ];
  return parts.map(({ name: wish, type }) => {
    const name = claim(wish);
    const place = hint + pascalCase(name);
    return {
      name,
      doc: NO_DOC,
      codec: optionCodec(type, place, planner) ?? planner.codecOf(type, place),
    };
  });
};

const fieldsCodec = (struct: Struct, hint: string, planner: Planner): StructCodec => {
  const fields = struct.fields.map((field) => ({
    name: field.key,
    doc: field.doc,
    codec: fieldCodec(field, hint + pascalCase(field.key), planner),
  }));
  const flattened = flattenedOf(struct, hint, planner);
  const flatten = flattened.map(({ name }) => name);
  const skipNone = struct.fields
    .filter((field, index) => fields[index]?.codec.kind === "option" && !takesDefault(field))
    .map(({ key }) => key);
  return {
    kind: "struct",
    fields: [...fields, ...flattened],
    options: {
      ...(flatten.length > 0 && { flatten }),
      ...(skipNone.length > 0 && { skipNone }),
      ...(struct.isClosed && { denyUnknownFields: true }),
    },
  };
};

export const planStruct = (struct: Struct, hint: string, planner: Planner): Codec => {
  const value = mapValueOf(struct);
  const inner: Codec = value
    ? { kind: "record", inner: planner.codecOf(value, `${hint}Value`) }
    : fieldsCodec(struct, hint, planner);
  return struct.exclusion ? { kind: "withoutTags", inner, ...struct.exclusion } : inner;
};
