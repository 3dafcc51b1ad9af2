import type { DefinitionReport } from "./report.js";

/** The facts of a {@link ZenumsError}. `receivedType` is what `typeof` says of the input. */
export type ZenumsErrorContext =
  | {
      readonly code: "invalidValue";
      readonly value: unknown;
      readonly expected: readonly string[];
      readonly receivedType: string;
    }
  | { readonly code: "notArray"; readonly receivedType: string }
  | { readonly code: "emptyArray" }
  | { readonly code: "definitionRejected"; readonly report: DefinitionReport };

/** What went wrong in a {@link ZenumsError}. */
export type ZenumsErrorCode = ZenumsErrorContext["code"];

/** What string enums throw. The name is the one that users of the `zenums` package catch. */
export class ZenumsError extends Error {
  override readonly name = "ZenumsError";
  readonly code: ZenumsErrorCode;
  /** Every fault of the definition, if the code is `definitionRejected`. */
  readonly report: DefinitionReport | undefined;
  /** The code, with the facts that belong to it. Test `context.code` to narrow it. */
  declare readonly context: ZenumsErrorContext;

  /** Given a bare code, the `context` has only that and the `report`. */
  constructor(
    cause: ZenumsErrorCode | ZenumsErrorContext,
    message: string,
    report?: DefinitionReport,
  ) {
    super(message);
    const context = typeof cause === "string" ? { code: cause, ...(report && { report }) } : cause;
    this.code = context.code;
    this.report = "report" in context ? context.report : report;
    // Not enumerable, like `cause`: the input may be huge, secret, or more than JSON can write.
    Object.defineProperty(this, "context", { value: context });
  }
}
