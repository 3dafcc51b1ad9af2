// The description in examples/ripgrep/messages.ts, which Node 20 cannot import.

import { z } from "zod";
import { createSerdeEnum, list, option, struct } from "../../../dist/serde/index.js";

const snake = { renameAll: "snake_case" };
const count = z.number();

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
