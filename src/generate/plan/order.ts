import { type Definition, typesIn } from "../model.js";

/** The same, with each before those that refer to it, but for cycles. A chain may be of any length. */
export const inOrder = (definitions: readonly Definition[]): Definition[] => {
  const begun = new Set<Definition>();
  const ordered: Definition[] = [];
  const stack = definitions.map((definition) => ({ definition, isReady: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { definition, isReady } = top;
    if (isReady) ordered.push(definition);
    if (begun.has(definition)) continue;
    begun.add(definition);
    stack.push({ definition, isReady: true });
    for (const type of typesIn(definition.type).reverse()) {
      if (type.kind === "ref") stack.push({ definition: type.target, isReady: false });
    }
  }
  return ordered;
};
