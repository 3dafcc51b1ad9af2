// The limits that hold for all files together.
import { failAt, InputError, MAX_ALIAS_MEGABYTES, MAX_MEGABYTES, MEGABYTE } from "../report.js";

export class Budget {
  private read = 0;
  private repeated = 0;

  spendOnFile(bytes: number): void {
    if (this.read + bytes > MAX_MEGABYTES * MEGABYTE) {
      throw new InputError(`with it, the files are larger than ${MAX_MEGABYTES} MB`);
    }
    this.read += bytes;
  }

  /** `where` is called only for a refusal, since finding a line takes time. */
  spendOnAlias(bytes: number, where: () => string): void {
    this.repeated += bytes;
    if (this.repeated > MAX_ALIAS_MEGABYTES * MEGABYTE) {
      failAt(where(), `aliases expand to more than ${MAX_ALIAS_MEGABYTES} MB: use $ref instead`);
    }
  }
}
