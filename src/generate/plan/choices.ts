// The choices that need all definitions: what each union becomes, and which enums can be open.
import {
  type Definition,
  type Field,
  type Struct,
  type Type,
  typesIn,
  type Union,
} from "../model.js";
import { editionOf, type Options } from "../options.js";
import type { Warn } from "../report.js";
import { closureOf } from "./closed.js";
import { enumOf } from "./enums.js";
import { formsOf, unionsAt } from "./forms.js";
import { type Enum, isNumbered, isTagged } from "./variant.js";

export interface Choices {
  /** Each field of the definitions. */
  readonly fields: readonly Field[];
  /** It has each union of the definitions. */
  readonly enums: ReadonlyMap<Union, Enum>;
  /** The enums that get a variant for unknown tags. */
  readonly open: ReadonlySet<Union>;
  /** The structs that are kept as JSON, by their flattened parts, which a copy of one shares. */
  readonly whole: ReadonlySet<Struct["flattened"]>;
  /** Likewise those that refuse unknown keys, since one of their parts does. */
  readonly closed: ReadonlySet<Struct["flattened"]>;
}

/** Whether JSON of this form could pass for an unknown variant of the enum. */
const looksUnknown = (form: Type, planned: Enum): boolean => {
  const kind = form.kind === "constant" ? typeof form.value : form.kind;
  if (isNumbered(planned)) return ["number", "integer", "bigint"].includes(kind);
  if (form.kind !== "struct") return kind === "string" && planned.key === undefined;
  if (planned.key === undefined)
    return form.fields.filter(({ isRequired }) => isRequired).length < 2;
  return form.rest !== undefined || form.fields.some(({ key }) => key === planned.key);
};

export const choose = (
  definitions: readonly Definition[],
  options: Options,
  warn: Warn,
): Choices => {
  const types = definitions.flatMap(({ type }) => typesIn(type));
  const unions = types.filter((type) => type.kind === "union");
  const structs = types.filter((type) => type.kind === "struct");
  const compared: [taker: Type, owner: Type][] = [];
  const onCompare = (taker: Type, owner: Type): void => {
    if (options.open && unionsAt(taker).length > 0) compared.push([taker, owner]);
  };
  const enums = new Map(
    unions.map((union) => [
      union,
      enumOf(union, {
        edition: editionOf(options),
        isOpen: options.open === true,
        warn,
        onCompare,
      }),
    ]),
  );
  const planned = (union: Union): Enum => enums.get(union) as Enum; // Each union is there.

  const open = new Set(options.open ? unions.filter((union) => isTagged(planned(union))) : []);
  const close = (union: Union, why: string): void => {
    if (open.delete(union))
      warn(union.pointer, `this enum stays closed: an unknown variant would ${why}`);
  };
  for (const [taker, owner] of compared) {
    for (const union of unionsAt(taker)) {
      const isTaken =
        !unionsAt(owner).includes(union) &&
        formsOf(owner).some((form) => looksUnknown(form, planned(union)));
      if (isTaken) close(union, "take the messages of another member of a union");
    }
  }

  // JSON that is kept in one flattened field would hold the keys of the others too.
  const whole = new Set<Struct["flattened"]>();
  for (const struct of structs) {
    const isCrowded = struct.flattened.filter(({ type }) => unionsAt(type).length > 0).length > 1;
    for (const union of unionsAt(struct)) {
      const { key, variants } = planned(union);
      if (isCrowded || key === undefined)
        close(union, "take the fields that it is flattened beside");
      if (isCrowded && variants.some(({ payload }) => payload?.kind === "whole"))
        whole.add(struct.flattened);
    }
  }

  const closed = new Set<Struct["flattened"]>();
  for (const struct of structs) {
    const closure = closureOf(struct, planned);
    if (closure === "closed") closed.add(struct.flattened);
    if (closure === "unchecked")
      warn(struct.pointer, "it is not checked that one of its parts is closed");
  }

  return { fields: structs.flatMap(({ fields }) => fields), enums, open, whole, closed };
};
