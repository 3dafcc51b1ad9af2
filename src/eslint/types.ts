// Questions for the compiler. They use no `TypeFlags`, whose numbers differ between its versions.
import type {
  CallExpression,
  Node as CompilerNode,
  Expression,
  Program,
  Signature,
  Type,
  TypeChecker,
} from "typescript";
import type { Node, NodeOf } from "./syntax.js";

/** What typescript-eslint's parser provides when it has type information. */
export interface Services {
  program: Program;
  esTreeNodeToTSNodeMap: { get(node: Node): Expression };
}

/** The types of one file. */
export class Types {
  readonly checker: TypeChecker;
  readonly #program: Program;
  readonly #nodes: Services["esTreeNodeToTSNodeMap"];

  constructor({ program, esTreeNodeToTSNodeMap }: Services) {
    this.checker = program.getTypeChecker();
    this.#program = program;
    this.#nodes = esTreeNodeToTSNodeMap;
  }

  /** The compiler's own node. */
  twinOf(node: Node): Expression {
    return this.#nodes.get(node);
  }

  of(node: Node): Type {
    return this.checker.getTypeAtLocation(this.twinOf(node));
  }

  /** The overload that a call takes. */
  signatureOf(call: NodeOf<"CallExpression">): Signature | undefined {
    // A call's twin is a call.
    return this.checker.getResolvedSignature(this.twinOf(call) as CallExpression);
  }

  /** The members of the type that an expression is expected to have, if it is. */
  expected(node: Node): Type[] {
    const type = this.checker.getContextualType(this.twinOf(node));
    return type ? this.members(type) : [];
  }

  /** Tells whether a declaration is JavaScript's own. */
  isBuiltIn(declaration: CompilerNode): boolean {
    return this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** The members of a union, or the type itself. A type parameter counts as its constraint. */
  members(type: Type): Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    return known.isUnion() ? known.types : [known];
  }

  /** The members of what `await` makes of a type. */
  awaited(type: Type): Type[] {
    return this.members(this.checker.getAwaitedType(type) ?? type);
  }

  /** The members of a property's type, or none if there is no such property. */
  property(type: Type, name: string | undefined): Type[] {
    const symbol = name && type.getProperty(name);
    return symbol ? this.members(this.checker.getTypeOfSymbol(symbol)) : [];
  }

  /** What the functions among a type's members return. */
  returned(type: Type): Type[] {
    return this.members(type)
      .flatMap((member) => member.getCallSignatures())
      .map((signature) => signature.getReturnType());
  }

  /** The name of a built-in type such as `void` or `true`. Other types have an empty one. */
  keyword(type: Type): string {
    // `typeToString` gives the same, but spells out every other type too.
    return (type as { intrinsicName?: string }).intrinsicName ?? "";
  }

  /** The text of a type's only value, if it is a literal. */
  text(type: Type): string | undefined {
    if (type.isStringLiteral() || type.isNumberLiteral()) return String(type.value);
    return ["true", "false", "null", "undefined"].find((word) => word === this.keyword(type));
  }

  /** The name of the property that is read or defined, if it is known. */
  key(node: NodeOf<"MemberExpression" | "Property">): string | undefined {
    const key = node.type === "Property" ? node.key : node.property;
    if (node.computed) return this.text(this.of(key));
    if (key.type === "Identifier") return key.name;
    return key.type === "Literal" ? String(key.value) : undefined;
  }
}
