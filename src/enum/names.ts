/** Names that cannot be tags, because a factory or an arms object already answers to them. */
export type ReservedName =
  | "_"
  | "then"
  | "toJSON"
  | "constructor"
  | "hasOwnProperty"
  | "isPrototypeOf"
  | "propertyIsEnumerable"
  | "toLocaleString"
  | "toString"
  | "valueOf"
  | "__proto__"
  | `__${"define" | "lookup"}${"Getter" | "Setter"}__`;

// Refusing these at the door spares `match` an own-property check on every call.
// biome-ignore lint/suspicious/noThenProperty: it is a set of names, with those of `Object` inherited.
export const isReserved = (name: string): boolean => name in { _: 0, then: 0, toJSON: 0 };

/** Names that frameworks, printers and test matchers read from any object to learn what it is. */
export type ProbeName = `${"__" | "$$" | "@@"}${string}` | "asymmetricMatch" | "nodeType";

export const probeName = /^(__|\$\$|@@|(asymmetricMatch|nodeType)$)/;
