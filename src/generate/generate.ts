// From a schema to the text of a module. `read` makes types of schemas, `plan` makes every choice,
// and `print` spells the plan out.
import type { Source } from "./load/source.js";
import { createScope } from "./names.js";
import type { Options } from "./options.js";
import { planModule } from "./plan/plan.js";
import { printModule } from "./print/module.js";
import { RESERVED } from "./print/reserved.js";
import { isIdentifier } from "./print/text.js";
import { Catalog } from "./read/catalog.js";
import { Document } from "./read/document.js";
import { warnOfOperations } from "./read/operations.js";
import { Reader } from "./read/reader.js";
import type { Warn } from "./report.js";

export interface Generated {
  readonly text: string;
  /** Each begins with a JSON pointer: `#/$defs/A`, or `pet.yaml#/type` in another file. */
  readonly warnings: readonly string[];
}

/** A module that is being put together. */
export interface Draft {
  /** Takes the schemas that the module is to have, and names each. */
  readonly catalog: Catalog;
  finish(): Generated;
}

/**
 * This and the draft's methods throw an `InputError` if `json` is no schema that can be read.
 * Without a `source`, no reference leads to another file.
 */
export const draftModule = (json: unknown, options: Options, source?: Source): Draft => {
  const document = new Document(json, source);
  const scope = createScope(RESERVED, isIdentifier);
  const catalog = new Catalog(document.declared, scope);
  const finish = (): Generated => {
    const warnings = new Set<string>();
    const warn: Warn = (pointer, message) => warnings.add(`${pointer}: ${message}`);
    if (!options.only) warnOfOperations(document.json, warn);
    const definitions = new Reader(document, catalog, options, warn).readAll();
    const text = printModule(planModule(definitions, scope, options, warn));
    return { text, warnings: [...warnings] };
  };
  return { catalog, finish };
};

/** The module of the document's own definitions. */
export const generate = (json: unknown, options: Options = {}, source?: Source): Generated => {
  const { catalog, finish } = draftModule(json, options, source);
  catalog.addDeclared(options.only);
  return finish();
};
