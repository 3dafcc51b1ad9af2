import type { DefinitionReport } from "./report.js";

/** What went wrong in a {@link ZenumsError}. */
export type ZenumsErrorCode = "invalidValue" | "notArray" | "emptyArray" | "definitionRejected";

/** What string enums throw. The name is the one that users of the `zenums` package catch. */
export class ZenumsError extends Error {
  override readonly name = "ZenumsError";
  readonly code: ZenumsErrorCode;
  /** Every fault of the definition, if the code is `definitionRejected`. */
  readonly report: DefinitionReport | undefined;

  constructor(code: ZenumsErrorCode, message: string, report?: DefinitionReport) {
    super(message);
    this.code = code;
    this.report = report;
  }
}
