// From definitions to the finished plan of their module.
import type { Definition, Field, Union } from "../model.js";
import type { Scope } from "../names.js";
import { editionOf, type Options } from "../options.js";
import type { Warn } from "../report.js";
import { type Choices, choose } from "./choices.js";
import { unreadableDefaults, warnOfDefaults } from "./defaults.js";
import { JsonPlanner } from "./json.js";
import { inOrder } from "./order.js";
import { Planner } from "./planner.js";
import type { Declaration, ModulePlan, Names } from "./types.js";

const claimNames = (scope: Scope): Names => {
  const global = (name: string): string => (scope.isTaken(name) ? `globalThis.${name}` : name);
  const { claim } = scope;
  return {
    bare: claim("bare"),
    characters: claim("characters"),
    checked: claim("checked"),
    reading: claim("reading"),
    routed: claim("routed"),
    timestamp: claim("timestamp"),
    widened: claim("widened"),
    map: claim("map"),
    MapKey: claim("MapKey"),
    Date: global("Date"),
    Map: global("Map"),
  };
};

/** Returns a function that claims a name for each owner once, so that a second draft gets the same. */
const claimingOnce = (scope: Scope): ((owner: unknown, wish: string) => string) => {
  const names = new Map<unknown, string>();
  return (owner, wish) => {
    const name = names.get(owner) ?? scope.claim(wish);
    names.set(owner, name);
    return name;
  };
};

const withJsonTypes = (
  declared: ReadonlyMap<Definition, Declaration>,
  choices: Choices,
  scope: Scope,
): Declaration[] => {
  const names = new Map<Definition | Union, string>();
  const named = Array.from(declared, ([definition, declaration]) => {
    const name = scope.claim(`${definition.name}Json`);
    names.set(definition, name);
    if (definition.type.kind === "union") names.set(definition.type, name);
    return { declaration, name, type: definition.type };
  });
  const planner = new JsonPlanner({ choices, nameOf: (type) => names.get(type) });
  return named.map(({ declaration, name, type }) => ({
    ...declaration,
    json: { name, type: planner.bodyOf(type) },
  }));
};

export const planModule = (
  definitions: readonly Definition[],
  scope: Scope,
  options: Options,
  warn: Warn,
): ModulePlan => {
  const choices = choose(definitions, options, warn);
  const ordered = inOrder(definitions);
  const claim = claimingOnce(scope);
  const planWith = (isDraft: boolean, unreadable: ReadonlySet<Field>): Planner => {
    const planner = new Planner({ choices, options, claim, isDraft, unreadable });
    for (const definition of ordered) planner.declare(definition);
    return planner;
  };

  // A draft settles the names, and has the codecs on which the defaults can be tried.
  const draft = planWith(true, new Set());
  const unreadable = unreadableDefaults([...draft.declared.values()], draft.defaults);
  const { declared } = draft.hasGaps || unreadable.size > 0 ? planWith(false, unreadable) : draft;
  warnOfDefaults(choices.fields, unreadable, warn);

  const declarations = editionOf(options).hasJsonTypes
    ? withJsonTypes(declared, choices, scope)
    : [...declared.values()];
  return { declarations, names: claimNames(scope) };
};
