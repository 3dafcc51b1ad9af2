import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { pid } from "node:process";
import { InputError, MAX_MEGABYTES, MEGABYTE } from "../report.js";

export const readAll = async (source: AsyncIterable<Uint8Array>): Promise<Uint8Array> => {
  const limit = MAX_MEGABYTES * MEGABYTE;
  // The system gives memory only to the part that is written.
  const bytes = new Uint8Array(limit);
  let length = 0;
  for await (const chunk of source) {
    if (length + chunk.length > limit)
      throw new InputError(`it is larger than ${MAX_MEGABYTES} MB`);
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
};

export const isSameFile = (left: string, right: string): boolean =>
  existsSync(left) && existsSync(right) && realpathSync(left) === realpathSync(right);

/** Git may have checked the file out with CRLF. */
export const holds = (path: string, text: string): boolean =>
  existsSync(path) &&
  statSync(path).isFile() &&
  readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text;

/** Writes all of `text` or nothing, so that a failure leaves the old file whole. */
export const replaceFile = (path: string, text: string): void => {
  const old = existsSync(path) ? statSync(path) : undefined;
  if (old && !old.isFile()) throw new InputError("it is not a regular file");
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, text, { mode: old?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
};
