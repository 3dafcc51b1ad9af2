// Prints the edited file and its mappings. The arms appear twice, and a stack trace must
// lead home from both; magic-string maps a range only once, so it just encodes the result.
import type { SourceMapSegment } from "magic-string";
import type { Span } from "oxc-parser";
import { gapBetween } from "./seams.js";

/**
 * New text, a range of the source with its edits, a range as it was written, or several.
 * Each is whole tokens, and new text holds no line break.
 */
export type Part = string | Span | { readonly verbatim: Span } | readonly Part[];

export interface Edit extends Span {
  readonly parts: Part;
  /** Where the new text maps to, if not to `start`. */
  readonly origin?: number;
}

/** Text to print, and the position in the source that its start maps to. */
interface Piece {
  readonly text: string;
  readonly origin: number;
  readonly isNew: boolean;
}

interface Pending {
  readonly part: Part;
  /** Where its new text maps to. */
  readonly origin: number;
  /** The index of the first edit that may apply in it, so that none applies within itself. */
  readonly firstEdit: number;
}

// What gets a mapping: the start of new text, and each word, sign and line of the source.
const FIRST_CHARACTER = /^./g;
const TOKENS = /\n|[\w$]+|\S/g;

/** The index of the first item that passes a test that all later ones pass too. */
function search<T>(items: readonly T[], passes: (item: T) => boolean, from = 0): number {
  let low = from;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    // It is within the array.
    if (passes(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Flattens the edits. Of two with one range, the earlier is the outer. */
function* piecesOf(source: string, unsorted: readonly Edit[]): Generator<Piece> {
  const edits = [...unsorted].sort((a, b) => a.start - b.start || b.end - a.end);
  const copy = (start: number, end: number): Piece => ({
    text: source.slice(start, end),
    origin: start,
    isNew: false,
  });

  const pending: Pending[] = [{ part: { start: 0, end: source.length }, origin: 0, firstEdit: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, origin, firstEdit } = next;
    if (typeof part === "string") {
      yield { text: part, origin, isNew: true };
    } else if ("verbatim" in part) {
      yield copy(part.verbatim.start, part.verbatim.end);
    } else if ("start" in part) {
      const index = search(edits, ({ start }) => start >= part.start, firstEdit);
      const edit = edits[index];
      yield copy(part.start, Math.min(edit?.start ?? Infinity, part.end));
      if (!edit || edit.start >= part.end) continue;
      pending.push(
        { part: { start: edit.end, end: part.end }, origin, firstEdit: index + 1 },
        { part: edit.parts, origin: edit.origin ?? edit.start, firstEdit: index + 1 },
      );
    } else {
      for (const inner of [...part].reverse()) pending.push({ part: inner, origin, firstEdit });
    }
  }
}

export function print(
  source: string,
  edits: readonly Edit[],
): { code: string; mappings: SourceMapSegment[][] } {
  const sourceLines = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
  let segments: SourceMapSegment[] = [];
  const mappings = [segments];
  let code = "";
  let previous = "";
  let lineStart = 0;

  for (const { text, origin, isNew } of piecesOf(source, edits)) {
    if (text === "") continue;
    code += gapBetween(previous, text);
    let line = search(sourceLines, (start) => start > origin) - 1;
    for (const { 0: token, index } of text.matchAll(isNew ? FIRST_CHARACTER : TOKENS)) {
      if (token === "\n") {
        line++;
        lineStart = code.length + index + 1;
        segments = [];
        mappings.push(segments);
      } else {
        const column = origin + index - (sourceLines[line] ?? 0);
        segments.push([code.length + index - lineStart, 0, line, column]);
      }
    }
    code += text;
    previous = text;
  }
  return { code, mappings };
}
