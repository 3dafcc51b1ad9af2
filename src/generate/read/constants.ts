// `const` and `enum`.
import {
  ANY,
  type Constant,
  type Literal,
  type Member,
  NEVER,
  NO_DOC,
  nullable,
  type Type,
} from "../model.js";
import { constantName } from "../names.js";
import { fitsScalar } from "../scalars.js";
import type { Parts } from "./parts.js";
import type { Reader } from "./reader.js";
import { isRounded, readNumber, readString } from "./scalars.js";
import { jsonTypeOf, type Schema, valuesOf } from "./schema.js";

const isConstant = (value: unknown): value is Constant =>
  typeof value === "number" ? !isRounded(value) : typeof value !== "object";

export const constantMember = (type: Literal): Member => ({
  name: constantName(type.value),
  type,
  doc: NO_DOC,
});

/** The names that `x-enum-varnames` gives to the values of `enum`. */
const varnamesOf = (schema: Schema): Map<unknown, string> => {
  const names = [schema["x-enum-varnames"]].flat();
  const named = schema.enum?.map((value, index) => [value, names[index]] as const) ?? [];
  return new Map(
    named.flatMap(([value, name]) => (typeof name === "string" ? [[value, name]] : [])),
  );
};

/** What `const` and `enum` allow, or `undefined` if there are none. */
export const readConstants = (parts: Parts, reader: Reader): Type | undefined => {
  const { own, types } = parts;
  const site = own.find(({ schema }) => valuesOf(schema));
  if (!site) return undefined;
  const pointer = `${site.pointer}/${"const" in site.schema ? "const" : "enum"}`;
  const values = [...new Set(valuesOf(site.schema))].filter(
    (value) => types?.includes(jsonTypeOf(value)) ?? true,
  );
  if (!values.every((value) => value === null || isConstant(value))) {
    reader.warn(pointer, "an object, an array or a number past 2^53 is not checked as a constant");
    return types ? undefined : ANY;
  }
  const others = own.filter((other) => other !== site).map(({ schema }) => valuesOf(schema));
  const shared = values.filter((value) => others.every((list) => list?.includes(value) ?? true));

  const limits = { string: readString(parts, reader), number: readNumber(parts) };
  const isAllowed = (value: Constant): boolean =>
    typeof value === "boolean" ||
    fitsScalar(limits[typeof value === "string" ? "string" : "number"], value);
  const varnames = varnamesOf(site.schema);
  const members = shared.filter(isConstant).map((value) =>
    constantMember({
      kind: "constant",
      value,
      varname: varnames.get(value),
      isRefused: !isAllowed(value),
    }),
  );
  const type: Type =
    members.length > 1
      ? { kind: "union", members, isExclusive: true, pointer }
      : (members[0]?.type ?? NEVER);
  return shared.includes(null) ? nullable(type) : type;
};
