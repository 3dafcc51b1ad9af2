import { statSync } from "node:fs";

/** When a file was last changed, or 0 if it is missing. */
export const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
