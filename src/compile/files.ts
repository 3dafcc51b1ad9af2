// Which files are rewritten, and as what language.
import { resolve } from "node:path";
import { show } from "../enum/show.js";
import type { CompileOptions } from "./types.js";

type Pattern = string | RegExp;

// A `.vue` or `.svelte` file has become a script by the time it gets here.
const notScript = /^(?![^?]*\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$))/;
const asset = /[?&](?:raw|url)(?:&|$)/;
const dependency = /[\\/]node_modules[\\/]/;

function patterns(options: CompileOptions, name: keyof CompileOptions): Pattern[] {
  return [options[name] ?? []].flat().flatMap((pattern): Pattern[] => {
    if (pattern instanceof RegExp) return [pattern];
    if (typeof pattern !== "string") {
      throw new Error(`compile expected globs or RegExps in '${name}', got ${show(pattern)}`);
    }
    // unplugin does not follow `..`.
    const glob = pattern.startsWith("../") ? resolve(pattern) : pattern;
    // The parts of a `.vue` file have a query after its name, and a folder stands for its files.
    return [glob, `${glob}[?]*`, `${glob.replace(/\/$/, "")}/**`];
  });
}

export function fileFilter(options: CompileOptions): { include: Pattern[]; exclude: Pattern[] } {
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw new Error(`compile expected { include, exclude }, got ${show(options)}`);
  }
  const stray = Object.keys(options).find((name) => name !== "include" && name !== "exclude");
  if (stray) throw new Error(`compile has no option '${stray}'. It takes 'include' and 'exclude'`);

  const include = patterns(options, "include");
  const exclude = [notScript, asset, ...patterns(options, "exclude")];
  if (!include.some((pattern) => `${pattern}`.includes("node_modules"))) exclude.push(dependency);
  return { include, exclude };
}

/** Only `.ts` has casts that look like JSX, so the rest are read with the widest grammar. */
export function languageOf(id: string): "ts" | "tsx" | "jsx" {
  if (/\.[cm]?ts(?:\?|$)/.test(id)) return "ts";
  return /\.tsx(?:\?|$)/.test(id) ? "tsx" : "jsx";
}
