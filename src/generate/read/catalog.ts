// The types that have a name, and which of them the module needs.
import { type Definition, NEVER } from "../model.js";
import type { Scope } from "../names.js";
import { InputError } from "../report.js";
import type { Declared } from "./document.js";
import { docOf, type Site } from "./schema.js";

export class Catalog {
  /** Each definition that is asked for or referred to, with its schema. It grows while they are read. */
  readonly needed = new Map<Definition, Site>();
  private readonly byPointer = new Map<string, Definition>();

  /** Names all that is `declared`, so that no name depends on which of them are needed. */
  constructor(
    private readonly declared: readonly Declared[],
    private readonly scope: Scope,
  ) {
    // A name that needs no mending goes first, so that no mended name takes its place.
    for (const each of declared) if (scope.isUsable(each.key)) this.define(each);
    for (const each of declared) this.define(each);
  }

  /** Puts any schema into the module. Its name is final at once, and its type is read later. */
  add(declared: Declared): Definition {
    const definition = this.define(declared);
    this.needed.set(definition, declared.site);
    return definition;
  }

  /** Adds the document's definitions: all, or `only` these, named as there or as they are exported. */
  addDeclared(only: readonly string[] | undefined): void {
    const namesOf = (each: Declared): string[] => [each.key, this.define(each).name];
    if (only) checkNames(only, this.declared.flatMap(namesOf));
    for (const each of this.declared) {
      if (!only || namesOf(each).some((name) => only.includes(name))) this.add(each);
    }
  }

  private define({ key, site, entry = site }: Declared): Definition {
    const definition = this.byPointer.get(site.pointer) ?? {
      name: this.scope.claim(key),
      doc: docOf([entry, site]),
      type: NEVER,
    };
    this.byPointer.set(site.pointer, definition);
    return definition;
  }
}

function checkNames(only: readonly string[], names: readonly string[]): void {
  const unknown = only.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const meant = names.find((name) => name.toLowerCase() === unknown.toLowerCase());
  throw new InputError(
    `--only: there is no definition '${unknown}'${meant ? `: write ${meant}` : ""}`,
  );
}
