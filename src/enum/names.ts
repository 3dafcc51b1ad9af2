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

/** Refusing these at the door spares `match` an own-property check on every call. */
export const isReserved = (name: string): boolean =>
  name === "_" || name === "then" || name === "toJSON" || name in Object.prototype;

/** Names that frameworks, printers and test matchers read from any object to learn what it is. */
export type ProbeName = `${"__" | "$$" | "@@"}${string}` | "asymmetricMatch" | "nodeType";

export const isProbe = (name: string): boolean =>
  /^(__|\$\$|@@)/.test(name) || name === "asymmetricMatch" || name === "nodeType";
