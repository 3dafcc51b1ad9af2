// The same messages as a Zod schema. It checks them, and neither renames fields nor makes enums.
import { z } from "zod";

const count = z.number();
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
