import { writeFileSync } from "node:fs";
import { keeping, numbers } from "../batches.js";
import { schemaOf } from "./schema.js";

/** Makes `api.js`, which the library `iron-enum` imports. */
export async function build() {
  const { compile, generate } = await import("./command.js");
  const contents = generate(JSON.stringify(schemaOf(4)));
  const code = compile({ stdin: { contents, loader: "ts" } });
  const built = code.replace('"iron-enum/serde"', '"../../dist/serde/index.js"');
  writeFileSync(new URL("api.js", import.meta.url), built);
}

const location = (n) => ({ path: `src/file${n}.rs`, ...(n % 3 && { line: n }) });

const updates = [
  (n) => ({ type: "text", text: `chunk ${n}`, ...(n % 3 && { language: null }) }),
  (n) => ({
    type: "call",
    id: `call-${n}`,
    status: ["pending", "in_progress", "completed"][n % 3],
    locations: [location(n), location(n + 1)],
    ...(n % 5 && { retries: 1 }),
  }),
  (n) => ({ type: "usage", used: n, size: 1000 }),
  () => ({ type: "done" }),
];

export const works = {
  generated: {
    title: "Decode a message with a generated codec",
    versus: "zod",
    prepare: (decode) =>
      keeping(
        numbers(2000).map((n) => JSON.parse(JSON.stringify(updates[n % 4](n)))),
        decode,
        (update) => {
          const fields = update.data ?? update;
          return fields.used ?? fields.retries ?? fields.text?.length ?? 1;
        },
      ),
  },
};
