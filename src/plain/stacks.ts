// Tells a stack trace from data by its frames, since a field named `stack` may as well be the user's.

/** A place in a file, as in `a.js:1:2` or `https://host/a?v=1:2:3`. A time of day is none. */
const PLACE = /[^\s\d]:\d+:\d+\)?$|\/\/\S{1,2000}:\d+:\d+\)?$/;

/** V8 writes `at run (/a.js:1:2)`, and the other engines `run@/a.js:1:2`. */
const FRAME_START = /^\s*at |^[^@]*@[^/]*\//;

const isFrame = (line: string): boolean => FRAME_START.test(line) && PLACE.test(line);

export const hasFrame = (text: unknown): boolean =>
  typeof text === "string" && text.split(/\r?\n/).some(isFrame);

/** Whether `text` is this error's stack, and tells more than its name and message do. */
export const isStackOf = ({ stack, message }: Error, text: unknown): boolean =>
  typeof text === "string" && text === stack && text !== message && tellsMore(text, message);

/** Whatever form its frames have, they stand on further lines. */
const tellsMore = (stack: string, message: string): boolean =>
  hasFrame(stack) || stack.replace(message, "").includes("\n");
