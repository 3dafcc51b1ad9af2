// The files that a document may refer to, each read once.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, messageOf } from "../report.js";
import { Budget } from "./budget.js";
import { decodeFile } from "./formats.js";
import type { Source, SourceFile } from "./source.js";

/** The path without its symbolic links, if it exists. A pipe such as `/dev/fd/63` may have none. */
const realPathOf = (path: () => string): string | undefined => {
  try {
    return realpathSync.native(path());
  } catch {
    return undefined;
  }
};

export class Disk implements Source {
  readonly first: SourceFile;
  /** By real path. A file that could not be read has its fault. */
  private readonly files = new Map<string, SourceFile | InputError>();
  private readonly budget = new Budget();
  private readonly workingFolder = join(realpathSync.native("."), sep);
  private readonly folder: string;

  /** `bytes` are those of the first file. A stream counts as lying in the working directory. */
  constructor(path: string | undefined, bytes: Uint8Array) {
    const real = path && statSync(path).isFile() ? realPathOf(() => path) : undefined;
    this.folder = real ? join(dirname(real), sep) : this.workingFolder;
    this.budget.spendOnFile(bytes.length);
    const json = decodeFile(bytes, path ?? "", this.budget);
    this.first = { name: "", url: pathToFileURL(real ?? this.folder).href, json };
    if (real) this.files.set(real, this.first);
  }

  open(url: string): SourceFile | string | undefined {
    // In `100%.json`, the writer did not escape the `%`.
    const path = realPathOf(() => fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, "%25")));
    if (!path) return undefined;
    if (!statSync(path).isFile()) return "is not a regular file";
    if (!path.startsWith(this.folder) && !path.startsWith(this.workingFolder)) {
      return "is outside the working directory and the first file's folder";
    }
    const file = this.files.get(path) ?? this.read(path);
    this.files.set(path, file);
    if (file instanceof InputError) throw file;
    return file;
  }

  hasRead(path: string): boolean {
    return existsSync(path) && this.files.has(realpathSync.native(path));
  }

  private read(path: string): SourceFile | InputError {
    // The name begins the file's pointers, where `#` ends it.
    const name = relative(this.folder, path)
      .replaceAll(sep, "/")
      .replace(/[%#]/g, encodeURIComponent);
    try {
      this.budget.spendOnFile(statSync(path).size);
      const json = decodeFile(readFileSync(path), path, this.budget);
      return { name, url: pathToFileURL(path).href, json };
    } catch (error) {
      return new InputError(`${name}: ${messageOf(error)}`);
    }
  }
}
