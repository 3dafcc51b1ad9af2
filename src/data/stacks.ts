// Tells a stack trace from data by its frames, since a field named `stack` may as well be the user's.
// The text may come from anyone, so each pattern must take linear time.

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour begins with one
const COLOUR = /\x1b\[[\d;]*m/g;

/** `at 12:30:45`, `2026-01-01T12:30:45` and `01/Jan/2026:12:30:45`, but not `worker2:10:23`. */
const TIME_OF_DAY = /([\s([@]|-\d\dT|\/\d{4}:)\d\d?:[0-5]\d:[0-5]\d\b/g;

/** V8 writes `at run (/a.js:1:2)`, and the other engines `run@a.js:1:2` or just `/a.js:1:2`. */
const FRAME_START = /\bat |@|^(\w+:\/)?\//;

const LINE_AND_COLUMN = /:\d+:\d/;

/** A host and its ports, such as `deploy@host:22:80`, with nothing around them. */
const ADDRESS = /^[\w-]+@[\w-]+:\d+:\d+$/;

/** A frame may stand anywhere in the line, since a logger may have joined a stack's lines. */
const holdsFrame = (line: string): boolean => {
  const start = line.search(FRAME_START);
  return start >= 0 && LINE_AND_COLUMN.test(line.slice(start).replace(TIME_OF_DAY, " "));
};

export const hasFrame = (text: unknown): boolean =>
  typeof text === "string" &&
  !ADDRESS.test(text) &&
  text.replace(COLOUR, "").split("\n").some(holdsFrame);

/** Whether `text` is this error's stack, and tells more than its name and message do. */
export const isStackOf = (error: Error, text: unknown): boolean =>
  typeof text === "string" &&
  text !== error.message &&
  text === error.stack &&
  tellsMore(text, error);

/** Under the heading, such as `Error: x`, a further line is a frame whatever its form. */
const tellsMore = (stack: string, { name, message }: Error): boolean => {
  const heading = message ? `${name}: ${message}` : `${name}`;
  if (!stack.startsWith(heading)) return hasFrame(stack);
  const rest = stack.slice(heading.length);
  return /^\r?\n\s*\S/.test(rest) || hasFrame(rest);
};
