import { generate } from "../../src/generate/generate.js";
import { folderWith, link, root } from "../support/sandbox.js";
import { documentOf } from "./shapes.js";

const paths = { "iron-enum": [`${root}/src/index.ts`], "iron-enum/*": [`${root}/src/*/index.ts`] };

export function importModule(text) {
  // Bun remembers what a folder held, so each module gets a new one.
  const folder = folderWith({ "tsconfig.json": { compilerOptions: { paths } }, "api.ts": text });
  link(folder, ["zod"]);
  return require(`${folder}/api.ts`);
}

/** Generates a module, and imports it. */
export function load(document, options = {}) {
  const { text, warnings } = generate(document, options);
  return { api: importModule(text), text, warnings };
}

/** The same for one schema, which may refer to the shared definitions and to `$defs`. */
export function loadSubject(schema, { $defs, ...options } = {}) {
  const loaded = load(documentOf(schema, $defs), { only: ["Subject"], ...options });
  const codec = loaded.api.Subject;
  const decode = (json) => codec.decode(json).unwrap();
  return { ...loaded, codec, decode, roundTrip: (json) => codec.encode(decode(json)) };
}

/** The text of a type, on one line. */
export const typeIn = (text, name) =>
  text
    .match(new RegExp(`type ${name} =(.*?);\\nexport`, "s"))[1]
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }")
    .trim();
