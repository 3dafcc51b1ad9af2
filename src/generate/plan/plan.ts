// From definitions to the finished plan of their module.
import type { Definition } from "../model.js";
import type { Scope } from "../names.js";
import type { Options } from "../options.js";
import type { Warn } from "../report.js";
import { choose } from "./choices.js";
import { inOrder } from "./order.js";
import { Planner } from "./planner.js";
import type { ModulePlan } from "./types.js";

export const planModule = (
  definitions: readonly Definition[],
  scope: Scope,
  options: Options,
  warn: Warn,
): ModulePlan => {
  const planner = new Planner(choose(definitions, options, warn), options, scope);
  for (const definition of inOrder(definitions)) planner.declare(definition);
  return { declarations: planner.declarations };
};
