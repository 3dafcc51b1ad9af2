// Bun's bundler ignores a plugin's source maps, so the maps that it writes lead to the rewritten
// code. This takes them one step further, to the code as it was written.
import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import type { SourceMap } from "magic-string";
import type { Remap } from "./peers.js";
import type { Rewritten } from "./transform.js";

interface Output {
  readonly kind: string;
  readonly path: string;
}

export interface BunBuild {
  readonly config: { readonly outdir?: string };
  onEnd(callback: (result: { outputs: readonly Output[] }) => void): unknown;
}

const COMMENT = "\n//# sourceMappingURL=";
const INLINE = /(\n\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]+)(?=\s*$)/;

function mend(json: string, maps: ReadonlyMap<string, SourceMap>, remap: Remap): string {
  const outer: { sources: string[]; sourcesContent: string[] } = JSON.parse(json);
  const contents = new Map(outer.sources.map((source, i) => [source, outer.sourcesContent[i]]));
  const mended = remap(json, (source, { depth }) => {
    if (depth > 1) return;
    // unplugin has put a comment after our code.
    const content = contents.get(source) ?? "";
    const inner = maps.get(content.slice(0, content.lastIndexOf(COMMENT)));
    return inner ? { ...inner, sources: [source.slice(source.lastIndexOf("/") + 1)] } : undefined;
  });
  return JSON.stringify({ ...outer, ...mended });
}

/** `files` is read at the end of each build. */
export function mendMaps(build: BunBuild, files: Map<string, Rewritten>, remap: Remap): void {
  build.onEnd(({ outputs }) => {
    // Without `outdir` the outputs are in memory, where they cannot be changed.
    if (!build.config.outdir) return;
    const maps = new Map([...files.values()].map(({ code, map }) => [code, map]));
    for (const { kind, path } of outputs) {
      if (kind === "sourcemap") {
        writeFileSync(path, mend(readFileSync(path, "utf8"), maps, remap));
      } else if (kind !== "asset" && /\.[cm]?js$/.test(path)) {
        const text = readFileSync(path, "utf8");
        const mended = text.replace(INLINE, (_, comment: string, encoded: string) => {
          const json = mend(Buffer.from(encoded, "base64").toString("utf8"), maps, remap);
          return comment + Buffer.from(json, "utf8").toString("base64");
        });
        if (mended !== text) writeFileSync(path, mended);
      }
    }
  });
}
