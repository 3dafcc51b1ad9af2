import { buildSync } from "esbuild";
import { folderWith, mustRun } from "../support/sandbox.js";

/** The text of one module with all of an entry. */
export const bundleOf = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, format: "esm", write: false }).outputFiles[0]
    .text;

/** The text of a module of async blocks with these bodies. Each has its body as its name. */
export function moduleOf(bodies) {
  const members = bodies.map(
    (body) =>
      `${JSON.stringify(body)}: ({ AsyncResult, Ok, Err }, log, exit) => AsyncResult.gen(async function* () { ${body} })`,
  );
  return `export const syncBlocks = {}, asyncBlocks = { ${members.join(",\n")} };`;
}

/** What each block does on Node, given the text of the blocks' module and of the package. */
export function outcomesOf(blocks, library) {
  const folder = folderWith({ "blocks.mjs": blocks, "library.mjs": library });
  const command = ["node", "run.js", `${folder}/blocks.mjs`, `${folder}/library.mjs`];
  return JSON.parse(mustRun(command, import.meta.dir));
}
