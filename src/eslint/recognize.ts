import type { Node, Type, TypeChecker } from "typescript";

/** The members of a union, or the type itself. A type parameter counts as its constraint. */
const membersOf = (checker: TypeChecker, type: Type): Type[] => {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
};

// By its members, so that the types of the ESM and CJS copies and of Vue's refs all count.
const isResult = (type: Type): boolean =>
  ["isErrAnd", "matchExhaustive"].every((name) => type.getProperty(name));

/** What kind of thing is lost if a value of this type is dropped. */
export const lossOf = (checker: TypeChecker, type: Type): "result" | "step" | undefined => {
  if (membersOf(checker, type).some(({ symbol }) => /^(Async)?TryStep$/.test(symbol?.name))) {
    return "step";
  }
  return membersOf(checker, checker.getAwaitedType(type) ?? type).some(isResult)
    ? "result"
    : undefined;
};

const returnTypesOf = (checker: TypeChecker, type: Type): Type[] =>
  membersOf(checker, type)
    .flatMap((member) => member.getCallSignatures())
    .map((signature) => signature.getReturnType());

export const returnsThenable = (checker: TypeChecker, type: Type): boolean =>
  returnTypesOf(checker, type)
    .flatMap((returned) => membersOf(checker, returned))
    .some((member) => member.getProperty("then"));

export const returnsVoid = (checker: TypeChecker, type: Type): boolean =>
  returnTypesOf(checker, type).some((returned) => checker.typeToString(returned) === "void");

/** Tells whether a function is `Try.sync` or `TryInto.sync`, under whatever name it is called. */
export const isSyncTry = (callee: Type): boolean => {
  // Their type is declared as `interface TryStatic { sync: { ... } }`.
  const property: (Node & { name?: Node }) | undefined = callee.symbol?.declarations?.[0]?.parent;
  const owner: (Node & { name?: Node }) | undefined = property?.parent;
  return /^Try(Into)?Static\.sync$/.test(`${owner?.name?.getText()}.${property?.name?.getText()}`);
};
