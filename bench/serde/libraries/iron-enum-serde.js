import { z } from "zod";
import {
  createSerdeEnum,
  list,
  map,
  nullable,
  option,
  optional,
  required,
  struct,
  withDefault,
} from "../../../dist/serde/index.js";

// The description in examples/ripgrep/messages.ts, which Node 20 cannot import.
const snake = { renameAll: "snake_case" };
const count = z.int();

const Data = createSerdeEnum({ Text: z.string(), Bytes: z.base64() }, snake);

const path = option(Data);
const Duration = struct({ secs: count, nanos: count, human: z.string() });
const Stats = struct(
  {
    elapsed: Duration,
    searches: count,
    searchesWithMatch: count,
    bytesSearched: count,
    bytesPrinted: count,
    matchedLines: count,
    matches: count,
  },
  snake,
);
const submatches = list(struct({ match: Data, start: count, end: count }));
const Lines = struct(
  { path, lines: Data, lineNumber: option(count), absoluteOffset: count, submatches },
  snake,
);

const Message = createSerdeEnum(
  {
    Begin: struct({ path }),
    Match: Lines,
    Context: Lines,
    End: struct({ path, binaryOffset: option(count), stats: Stats }, snake),
    Summary: struct({ elapsedTotal: Duration, stats: Stats }, snake),
  },
  { tag: "type", content: "data", ...snake },
);

export const ripgrep = (json) => Message.decode(json).unwrap();

const fields = {
  id: count,
  title: optional(z.string()),
  dueAt: optional(nullable(z.string())),
  parent: required(nullable(count)),
  labels: withDefault(list(z.string()), () => []),
  retries: withDefault(count, () => 3),
  author: z.string(),
};
const Patch = struct(fields, snake);
const WithMap = struct(
  { ...fields, hoursByUser: map(count, count) },
  { ...snake, alias: { author: "by" } },
);

export const patch = (json) => Patch.decode(json).unwrap();
export const patchWithMap = (json) => WithMap.decode(json).unwrap();
