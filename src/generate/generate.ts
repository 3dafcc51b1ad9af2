// From a schema to the text of a module, in three steps that each have a folder:
// `read` makes types of schemas, `plan` makes enums of unions, and `print` writes them.
import { createScope } from "./names.js";
import type { Options } from "./options.js";
import { createPlan } from "./plan/plan.js";
import { Module } from "./print/module.js";
import { PROVIDED } from "./print/preamble.js";
import { Document } from "./read/document.js";
import { Reader } from "./read/reader.js";
import type { Warn } from "./report.js";

export interface Generated {
  readonly text: string;
  /** Each begins with a JSON pointer. */
  readonly warnings: readonly string[];
}

/** @throws An `InputError` if `json` is no schema that can be read. */
export const generate = (json: unknown, options: Options = {}): Generated => {
  const warnings = new Set<string>();
  const warn: Warn = (pointer, message) => warnings.add(`${pointer}: ${message}`);
  const scope = createScope(PROVIDED);
  const definitions = new Reader(new Document(json), options, warn, scope).readAll();
  const plan = createPlan(definitions, options, warn);
  return { text: new Module(plan, options, scope).print(definitions), warnings: [...warnings] };
};
