// Tells this package's types and functions from others.
import type { Node, SignatureDeclaration, Type, TypeReference } from "typescript";
import type { Syntax } from "./constants.js";
import type { Types } from "./types.js";

// By their members, so that the types of the ESM and CJS copies and of Vue's refs all count.
const isEnumWith = (method: string) => (type: Type) =>
  [method, "matchExhaustive"].every((name) => type.getProperty(name));

export const isValue: (type: Type) => boolean = isEnumWith("tag");
export const isResult: (type: Type) => boolean = isEnumWith("isErrAnd");
export const isOption: (type: Type) => boolean = isEnumWith("isSomeAnd");

export const isThenable = (type: Type): boolean => !!type.getProperty("then");

const HOLDER =
  /^((Readonly)?(Map|Set)|(Async)?(Generator|Iterable)|\w*Iterator(Object)?|PromiseFulfilledResult)$/;

/** The types of what a collection holds. As in Rust, the fields of an object do not count. */
const itemsOf = (types: Types, type: Type): Type[] => {
  if (isOption(type)) return types.property(type, "data");
  return HOLDER.test(type.symbol?.name)
    ? [...types.checker.getTypeArguments(type as TypeReference)] // Each of them is generic.
    : types.checker.getIndexInfosOfType(type).map((index) => index.type);
};

// A recursive type may have new item types at every level.
const MAX_DEPTH = 4;

export type Loss = "result" | "results" | "step";

/** What kind of thing is lost if a value of this type is dropped. */
export const lossOf = (types: Types, type: Type, depth = 0): Loss | undefined => {
  const members = types.awaited(type);
  if (members.some(({ symbol }) => /^(Async)?TryStep$/.test(symbol?.name))) return "step";
  if (members.some(isResult)) return "result";
  if (depth >= MAX_DEPTH) return undefined;
  const items = members.flatMap((member) => itemsOf(types, member));
  return items.some((item) => lossOf(types, item, depth + 1)) ? "results" : undefined;
};

/** Tells whether calling a function of this type gives something that must be used. */
export const makesResults = (types: Types, type: Type): boolean =>
  types.returned(type).some((returned) => lossOf(types, returned));

/** Tells whether a function is `Try.sync` or `TryInto.sync`, under whatever name it is called. */
export const isSyncTry = (callee: Type): boolean => {
  // Their type is declared as `interface TryStatic { sync: { ... } }`.
  const property: Syntax | undefined = callee.symbol?.declarations?.[0]?.parent;
  if (property?.name?.text !== "sync") return false;
  const owner = property.parent.name?.text;
  return owner === "TryStatic" || owner === "TryIntoStatic";
};

/** The comments before a declaration, as text: the parser may have been told to skip their tags. */
const commentsOf = (node: Node): string =>
  node.getSourceFile().text.slice(node.pos, node.getStart());

/**
 * Tells whether a function is the matcher of this name, under whatever name it is called.
 * Its doc comment says so, in a tag that is there for this alone.
 */
export const isMatcher = ({ symbol }: Type, name: "matchPattern" | "matchBy"): boolean => {
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return false;
  if (commentsOf(declaration).includes(`@ironEnumMatcher ${name}`)) return true;
  // Copies of the package from before the tag have the matcher's name, and this type parameter.
  const { typeParameters } = declaration as SignatureDeclaration; // Any other has none.
  return symbol.name === name && !!typeParameters?.some((each) => each.name.text === "Given");
};
