import { keeping, numbers } from "../batches.js";

const duration = (n) => ({ secs: 0, nanos: n * 1000, human: `0.000${n}s` });
const stats = (n) => ({
  elapsed: duration(n),
  searches: 1,
  searches_with_match: 1,
  bytes_searched: n * 40,
  bytes_printed: n * 9,
  matched_lines: 6,
  matches: 8,
});

const lines = (path, n, submatches) => ({
  path,
  // One line in twenty is not UTF-8.
  lines: n % 20 ? { text: `let needle = ${n};\n` } : { bytes: "Y2Fm6SBuZWVkbGUK" },
  line_number: n,
  absolute_offset: n * 40,
  submatches: Array.from({ length: submatches }, (_, i) => ({
    match: { text: "needle" },
    start: 4 + i * 10,
    end: 10 + i * 10,
  })),
});

/** What `rg --json` prints: for each file a begin, six matches, two lines of context and an end. */
const output = () => [
  ...numbers(200).flatMap((n) => {
    const path = { text: `src/file${n}.rs` };
    return [
      { type: "begin", data: { path } },
      ...[1, 1, 0, 2, 1, 0, 1, 2].map((submatches, i) => ({
        type: submatches ? "match" : "context",
        data: lines(path, n + i, submatches),
      })),
      { type: "end", data: { path, binary_offset: null, stats: stats(n) } },
    ];
  }),
  { type: "summary", data: { elapsed_total: duration(1), stats: stats(1) } },
];

/** A change to a task. Each field that may be missing is so in about half of them. */
const change = (n) => ({
  id: n,
  title: n % 2 ? `Task ${n}` : undefined,
  due_at: [undefined, null, undefined, "noon"][(n >> 1) % 4],
  parent: n % 3 ? n - 1 : null,
  labels: n % 5 < 2 ? undefined : ["bug", "ui"],
  retries: n % 7 < 3 ? undefined : 5,
  author: "ada",
});

const changeWithMap = (n) => ({
  ...change(n),
  hours_by_user: Object.fromEntries([1, 2, 3].slice(n % 4).map((user) => [user, n])),
});

const decodingChanges = (make) => (decode) =>
  keeping(
    numbers(2000).map((n) => JSON.parse(JSON.stringify(make(n)))),
    decode,
    ({ id, retries, labels }) => id + retries + labels.length,
  );

export const works = {
  ripgrep: {
    title: "Decode a ripgrep message",
    versus: "zod",
    prepare: (decode) =>
      keeping(
        output().map((message) => JSON.parse(JSON.stringify(message))),
        decode,
        ({ data }) => data.stats?.matches ?? data.submatches?.at(-1)?.end ?? 1,
      ),
  },
  patch: {
    title: "Decode a patch with missing fields",
    versus: "zod",
    prepare: decodingChanges(change),
  },
  patchWithMap: {
    title: "Decode a patch with a map and an alias",
    versus: "zod",
    prepare: decodingChanges(changeWithMap),
  },
};
