import type { Rule } from "eslint";
import type { Type } from "typescript";
import { cached } from "../patterns/cached.js";
import { type Pattern, parseNames, parsePattern } from "../patterns/parse.js";
import { type Domain, fitsAll, isReachable } from "./reach.js";
import { isMatcher } from "./recognize.js";
import { bare, definitionOf, type Node, type NodeOf } from "./syntax.js";
import { typedRule } from "./typed-rule.js";
import type { Types } from "./types.js";

interface Arm {
  key: string;
  /** Where to report it. An arm has none if a spread gave it its place. */
  node: Node | undefined;
  /** An arm that may be `undefined` shadows nothing. */
  isSure: boolean;
}

/** How one matcher reads its keys, and the values that it is given. */
interface Reading {
  parse(key: string): Pattern;
  domainAt(column: number): Domain;
}

/** In an object literal, `__proto__: arm` makes no key, though the compiler thinks it does. */
const setsPrototype = (property: Node): boolean => {
  if (property.type !== "Property") return false;
  const { key, computed, method, shorthand } = property;
  if (computed || method || shorthand) return false;
  return (key.type === "Identifier" ? key.name : "value" in key && key.value) === "__proto__";
};

/** The arms in the order in which they are tried. */
const armsOf = (types: Types, object: NodeOf<"ObjectExpression">): Arm[] => {
  // A real object, so that integer-like keys come first here as they do at run time.
  const arms: Record<string, Arm> = Object.create(null);
  const add = (key: string, members: Type[], node?: Node): void => {
    const isSure = members.every((member) => member.getCallSignatures().length > 0);
    arms[key] = { key, node: key in arms ? undefined : node, isSure };
  };
  for (const property of object.properties) {
    if (setsPrototype(property)) continue;
    if (property.type === "Property") {
      const key = types.key(property);
      if (key !== undefined) add(key, types.members(types.of(property.value)), property.key);
    } else {
      const spread = types.of(property.argument);
      for (const { name } of spread.getProperties()) add(name, types.property(spread, name));
    }
  }
  const { _: fallback, ...others } = arms;
  return [...Object.values(others), ...(fallback ? [fallback] : [])];
};

const byPattern = (types: Types, subject: Type): Reading => ({
  parse: cached(parsePattern),
  domainAt: (column) =>
    types
      .members(subject)
      .flatMap((member) =>
        types.checker.isTupleType(member) ? types.property(member, `${column}`) : member,
      ),
});

const byProperty = (types: Types, subject: Type, key: Type): Reading => ({
  parse: (text) => [parseNames(text).map((name) => (name === "_" ? [] : [name]))],
  domainAt: () =>
    types.members(subject).flatMap((member) => {
      // `null` and `undefined` are their own tags.
      const isNullish = ["null", "undefined"].includes(types.keyword(member));
      return isNullish ? member : types.property(member, types.text(key));
    }),
});

/** The fewest of the `earlier` keys that leave no value for `key`, if they all do. */
const shadowsOf = (types: Types, reading: Reading, key: string, earlier: string[]): string[] => {
  // A bare `_` also catches what the types rule out, such as a newer server's tag.
  if (key === "_")
    return earlier.filter((other) => reading.parse(other).every(fitsAll)).slice(0, 1);

  const pattern = reading.parse(key);
  const domains = pattern.map((_, column) => reading.domainAt(column));
  const shadow = (keys: string[]): boolean =>
    !isReachable(types, pattern, keys.map(reading.parse), domains);

  // A key with the wrong number of values is the compiler's to report.
  let keys = earlier.filter((other) => reading.parse(other).length === pattern.length);
  if (!shadow(keys)) return [];
  for (const spare of [...keys].reverse()) {
    const fewer = keys.filter((other) => other !== spare);
    if (shadow(fewer)) keys = fewer;
  }
  return keys;
};

/** Rust's `unreachable_patterns`, which the types cannot give, as they know no order of keys. */
export const noUnreachableArm: Rule.RuleModule = typedRule({
  description: "Disallow an arm of `matchPattern` or `matchBy` that other arms shadow",
  messages: {
    shadowed: "This arm never runs: every value that fits it goes to {{keys}} first.",
    reordered:
      "This arm never runs: every value that fits it goes to {{keys}} first. JavaScript puts integer keys before all others.",
    prototype: "This arm never runs: it sets the prototype. Put its key in square brackets.",
  },

  create(context, types) {
    const { sourceCode } = context;
    const seen = new Set<Node>();

    const check = (written: Node, reading: Reading): void => {
      const definition = definitionOf(sourceCode, written);
      const named = definition?.type === "Variable" && definition.node.init;
      const object = bare(named || written);
      if (object.type !== "ObjectExpression" || seen.has(object)) return;
      seen.add(object);
      for (const node of object.properties.filter(setsPrototype)) {
        context.report({ node, messageId: "prototype" });
      }
      // Arms with a name of their own may serve other subjects too.
      const safely = named ? { ...reading, domainAt: () => [] } : reading;

      const earlier = new Map<string, Node | undefined>();
      for (const { key, node, isSure } of armsOf(types, object)) {
        const shadows = shadowsOf(types, safely, key, [...earlier.keys()]);
        if (node && shadows.length > 0) {
          const startOf = (at: Node = node): number => types.twinOf(at).pos;
          const isReordered =
            key !== "_" && shadows.some((other) => startOf(earlier.get(other)) > startOf());
          const data = { keys: shadows.map((other) => JSON.stringify(other)).join(" or ") };
          context.report({ node, messageId: isReordered ? "reordered" : "shadowed", data });
        }
        if (isSure) earlier.set(key, node);
      }
    };

    return {
      CallExpression({ callee, arguments: [subject, second, third] }) {
        if (!subject || !second) return;
        const matcher = types.of(callee);
        if (isMatcher(matcher, "matchPattern")) check(second, byPattern(types, types.of(subject)));
        else if (third && isMatcher(matcher, "matchBy")) {
          check(third, byProperty(types, types.of(subject), types.of(second)));
        }
      },
    };
  },
});
