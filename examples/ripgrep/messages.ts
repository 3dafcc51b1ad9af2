// The lines that `rg --json` prints.
import { createSerdeEnum, list, option, struct } from "iron-enum/serde";
import { z } from "zod";

const snake = { renameAll: "snake_case" } as const;
const count = z.int();

/** A path or a line: text if it is UTF-8, and else its bytes in Base64. */
export const Data = createSerdeEnum({ Text: z.string(), Bytes: z.base64() }, snake);
export type Data = typeof Data.self._.typeOf;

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

export const Message = createSerdeEnum(
  {
    Begin: struct({ path }),
    Match: Lines,
    Context: Lines,
    End: struct({ path, binaryOffset: option(count), stats: Stats }, snake),
    Summary: struct({ elapsedTotal: Duration, stats: Stats }, snake),
  },
  { tag: "type", content: "data", ...snake },
);
export type Message = typeof Message.self._.typeOf;
