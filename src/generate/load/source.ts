// What references need to know of the files around a document.

export interface SourceFile {
  /** Its path from the first file's folder, as in `models/pet.yaml`. The first file's is empty. */
  readonly name: string;
  readonly url: string;
  readonly json: unknown;
}

export interface Source {
  readonly first: SourceFile;
  /**
   * The file at `url`, which is one object under all its spellings, or `undefined` if there is none.
   * If it may not be read, this gives the reason, as in "is not a regular file".
   */
  open(url: string): SourceFile | string | undefined;
}
