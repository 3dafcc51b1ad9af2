// Prints the edited file and its mappings. The arms appear twice, and a stack trace must
// lead home from both; magic-string maps a range only once, so it just encodes the result.
import type { SourceMapSegment } from "magic-string";
import type { Span } from "oxc-parser";

/** New text, a range of the source with its edits, a range as it was written, or several. */
export type Part = string | Span | { readonly verbatim: Span } | readonly Part[];

export interface Edit extends Span {
  readonly parts: Part;
  /** Where the new text maps to, if not to `start`. */
  readonly origin?: number;
}

/** The first index below `length` that passes a test that all later ones pass too. */
function search(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Flattens the edits. Of two with one range, the earlier is the outer. */
function* pieces(length: number, unsorted: readonly Edit[]): Generator<Span | [string, number]> {
  const edits = [...unsorted].sort((a, b) => a.start - b.start || b.end - a.end);
  // Each part has the position that its text maps to, and the first edit that may apply in it.
  const pending: [Part, number, number][] = [[{ start: 0, end: length }, 0, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, origin, first] = next;
    if (typeof part === "string") yield [part, origin];
    else if ("verbatim" in part) yield part.verbatim;
    else if ("start" in part) {
      const { start, end } = part;
      const index = search(edits.length, (i) => i >= first && (edits[i]?.start ?? 0) >= start);
      const edit = edits[index];
      if (!edit || edit.start >= end) yield part;
      else {
        yield { start, end: edit.start };
        pending.push([{ start: edit.end, end }, origin, index + 1]);
        pending.push([edit.parts, edit.origin ?? edit.start, index + 1]);
      }
    } else for (const inner of [...part].reverse()) pending.push([inner, origin, first]);
  }
}

/** New text must hold no line break. */
export function print(
  source: string,
  edits: readonly Edit[],
): { code: string; mappings: SourceMapSegment[][] } {
  const lineStarts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
  let segments: SourceMapSegment[] = [];
  const mappings = [segments];
  let code = "";
  let lineStart = 0;

  for (const piece of pieces(source.length, edits)) {
    const isNew = Array.isArray(piece);
    const [text, start] = isNew ? piece : [source.slice(piece.start, piece.end), piece.start];
    let line = search(lineStarts.length, (i) => (lineStarts[i] ?? 0) > start) - 1;
    for (const { 0: token, index } of text.matchAll(isNew ? /^./g : /\n|[\w$]+|\S/g)) {
      if (token === "\n") {
        line++;
        lineStart = code.length + index + 1;
        segments = [];
        mappings.push(segments);
      } else {
        const column = start + index - (lineStarts[line] ?? 0);
        segments.push([code.length + index - lineStart, 0, line, column]);
      }
    }
    code += text;
  }
  return { code, mappings };
}
