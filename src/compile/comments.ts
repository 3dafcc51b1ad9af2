// Keeps comments with the code that they stand before, since bundlers read annotations in them.
import type { Span } from "oxc-parser";

const PURE = /[@#]__PURE__/;

export class Comments {
  readonly #source: string;
  /** For each position that follows comments, where the first of them starts. */
  readonly #starts = new Map<number, number>();

  constructor(source: string, comments: readonly Span[]) {
    this.#source = source;
    const space = /\s*/y;
    for (const { start, end } of comments) {
      space.lastIndex = end;
      space.test(source);
      this.#starts.set(space.lastIndex, this.#starts.get(start) ?? start);
    }
  }

  /** The code together with the comments before it. */
  with({ start, end }: Span): Span {
    return { start: this.#starts.get(start) ?? start, end };
  }

  /** Whether the code is annotated as free to drop if its value is not used. */
  markPure(code: Span): boolean {
    return PURE.test(this.#source.slice(this.with(code).start, code.start));
  }
}
