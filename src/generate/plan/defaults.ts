// Which defaults are used, and the warnings for the others.
import type { Field } from "../model.js";
import type { Warn } from "../report.js";
import { takesDefault } from "./fits.js";
import { Trial } from "./trial.js";
import type { Declaration, DefaultCodec } from "./types.js";

/** The fields whose defaults the schema allows, but their codecs in `declarations` do not read. */
export const unreadableDefaults = (
  declarations: readonly Declaration[],
  defaults: ReadonlyMap<DefaultCodec, Field>,
): Set<Field> => {
  const trial = new Trial(declarations);
  return new Set([...defaults].flatMap(([codec, field]) => (trial.accepts(codec) ? [] : field)));
};

export const warnOfDefaults = (
  fields: readonly Field[],
  unreadable: ReadonlySet<Field>,
  warn: Warn,
): void => {
  const unused = fields.filter(
    (field) => field.fallback !== undefined && (!takesDefault(field) || unreadable.has(field)),
  );
  // Some writers give `null` to each field that has no default.
  const [first, ...others] = new Set(
    unused.filter(({ fallback }) => fallback === null).map(({ pointer }) => pointer),
  );
  if (first !== undefined) {
    const more = others.length > 0 ? `, here and in ${others.length} more` : "";
    warn(`${first}/default`, `the default null is not used${more}, since the field cannot be null`);
  }
  for (const { pointer } of unused.filter(({ fallback }) => fallback !== null)) {
    warn(`${pointer}/default`, "the default is not used, since the field's type would refuse it");
  }
};
