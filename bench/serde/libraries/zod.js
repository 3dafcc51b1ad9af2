// The same messages as a Zod schema. It checks them, and neither renames fields nor makes enums.
import { z } from "zod";

const count = z.int();
const data = z.union([z.object({ text: z.string() }), z.object({ bytes: z.base64() })]);
const path = data.nullable();
const duration = z.object({ secs: count, nanos: count, human: z.string() });
const stats = z.object({
  elapsed: duration,
  searches: count,
  searches_with_match: count,
  bytes_searched: count,
  bytes_printed: count,
  matched_lines: count,
  matches: count,
});
const lines = z.object({
  path,
  lines: data,
  line_number: count.nullable(),
  absolute_offset: count,
  submatches: z.array(z.object({ match: data, start: count, end: count })),
});
const variant = (type, data) => z.object({ type: z.literal(type), data });

const message = z.discriminatedUnion("type", [
  variant("begin", z.object({ path })),
  variant("match", lines),
  variant("context", lines),
  variant("end", z.object({ path, binary_offset: count.nullable(), stats })),
  variant("summary", z.object({ elapsed_total: duration, stats })),
]);

export const ripgrep = (json) => message.parse(json);

const change = z.object({
  id: count,
  title: z.string().optional(),
  due_at: z.string().nullable().optional(),
  parent: count.nullable(),
  labels: z.array(z.string()).default(() => []),
  retries: count.default(3),
  author: z.string(),
});
// It checks that the keys are integers, and neither makes a Map nor refuses a field given twice.
const withMap = change.extend({ hours_by_user: z.record(z.string().regex(/^-?\d+$/), count) });

export const patch = (json) => change.parse(json);
export const patchWithMap = (json) => withMap.parse(json);
