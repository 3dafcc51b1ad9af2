// Whether the codec of a type will read some JSON. A default that it refuses must not be used.
import type { Bound, Field, Struct, Type } from "../model.js";
import { isJsonObject, type Json } from "../read/schema.js";
import { formsOf } from "./forms.js";

const isWithin = (number: number, { method, limit }: Bound): boolean =>
  ({ min: number >= limit, max: number <= limit, gt: number > limit, lt: number < limit })[method];

const hasSize = ({ length }: unknown[], { min, max }: { min: number; max: number }): boolean =>
  length >= min && length <= max;

const fitsStruct = ({ fields, rest, isClosed, exclusion }: Struct, json: Json): boolean => {
  const fitsField = (field: Field): boolean => {
    if (Object.hasOwn(json, field.key)) return fits(field.type, json[field.key]);
    return field.fallback === undefined ? !field.isRequired : takesDefault(field);
  };
  const others = Object.keys(json).filter((key) => !fields.some((field) => field.key === key));
  return (
    fields.every(fitsField) &&
    others.every((key) => (rest ? fits(rest, json[key]) : !isClosed)) &&
    !exclusion?.tags.some((tag) => tag === json[exclusion.key])
  );
};

const fitsForm = (form: Type, json: unknown): boolean => {
  switch (form.kind) {
    case "null":
      return json === null;
    case "boolean":
      return typeof json === "boolean";
    case "constant":
      return json === form.value;
    case "string":
      return (
        typeof json === "string" &&
        hasSize([...json], form) &&
        form.patterns.every((pattern) => new RegExp(pattern, "u").test(json))
      );
    case "number":
    case "integer":
    case "bigint":
      return (
        (form.kind === "number" ? Number.isFinite(json) : Number.isSafeInteger(json)) &&
        form.bounds.every((bound) => isWithin(Number(json), bound))
      );
    case "list":
      return (
        Array.isArray(json) && hasSize(json, form) && json.every((item) => fits(form.item, item))
      );
    case "tuple":
      return (
        Array.isArray(json) &&
        json.length === form.items.length &&
        form.items.every((item, index) => fits(item, json[index]))
      );
    case "struct":
      return isJsonObject(json) && fitsStruct(form, json);
    default:
      return true;
  }
};

export const fits = (type: Type, json: unknown): boolean =>
  formsOf(type).some((form) => fitsForm(form, json));

const verdicts = new WeakMap<Field, boolean>();

export const takesDefault = (field: Field): boolean => {
  if (!verdicts.has(field)) {
    // A default that lacks this very field would be filled in without end.
    verdicts.set(field, false);
    verdicts.set(field, field.fallback !== undefined && fits(field.type, field.fallback));
  }
  return verdicts.get(field) === true;
};
