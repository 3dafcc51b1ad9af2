// Whether the schema allows some JSON. How serde reads it is the affair of `trial.ts`.
import { type Field, isScalar, type Struct, type Type } from "../model.js";
import { isJsonObject, type Json } from "../read/schema.js";
import { fitsScalar, hasSize } from "../scalars.js";
import { formsOf } from "./forms.js";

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
  if (isScalar(form)) return fitsScalar(form, json);
  switch (form.kind) {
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
