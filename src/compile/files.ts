// Which files are rewritten, and as what language.
import { show } from "../enum/show.js";
import { globTest } from "./globs.js";
import type { Picomatch } from "./peers.js";
import type { CompileOptions } from "./types.js";

type Pattern = string | RegExp;

// A `.vue` or `.svelte` file has become a script by the time it gets here.
const NOT_SCRIPT = /^(?![^?]*\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$))/;
const ASSET = /[?&](?:raw|url)(?:&|$)/;
const DEPENDENCY = /[\\/]node_modules[\\/]/;

export interface FileFilter {
  /** What is skipped whatever the patterns say. A bundler can test these by itself. */
  readonly never: RegExp[];
  readonly isChosen: (id: string) => boolean;
}

function checkOptions(options: CompileOptions): void {
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw new Error(`compile expected { include, exclude }, got ${show(options)}`);
  }
  const stray = Object.keys(options).find((name) => name !== "include" && name !== "exclude");
  if (stray) throw new Error(`compile has no option '${stray}'. It takes 'include' and 'exclude'`);
}

function patternsOf(options: CompileOptions, name: keyof CompileOptions): Pattern[] {
  const patterns = [options[name] ?? []].flat();
  for (const pattern of patterns) {
    if (typeof pattern === "string" || pattern instanceof RegExp) continue;
    throw new Error(`compile expected globs or RegExps in '${name}', got ${show(pattern)}`);
  }
  return patterns;
}

/** `!(a|b)` is a glob of its own kind. */
const isNegated = (pattern: Pattern): pattern is `!${string}` =>
  typeof pattern === "string" && /^!(?!\()/.test(pattern);

/** A list takes what its patterns take, or all if it has only negated ones, less what those name. */
function listTest(patterns: Pattern[], picomatch: Picomatch): (path: string) => boolean {
  const testOf = (pattern: Pattern) =>
    typeof pattern === "string"
      ? globTest(pattern, picomatch)
      : (path: string) => path.search(pattern) !== -1;
  const takes = patterns.filter((pattern) => !isNegated(pattern)).map(testOf);
  const spares = patterns.filter(isNegated).map((pattern) => testOf(pattern.slice(1)));
  return (path) =>
    (takes.length === 0 || takes.some((test) => test(path))) && !spares.some((test) => test(path));
}

export function fileFilter(options: CompileOptions, picomatch: Picomatch): FileFilter {
  checkOptions(options);
  const include = patternsOf(options, "include");
  const exclude = patternsOf(options, "exclude");
  const isIncluded = listTest(include, picomatch);
  const isExcluded = listTest(exclude, picomatch);
  const wantsDependencies = include.some(
    (pattern) => !isNegated(pattern) && String(pattern).includes("node_modules"),
  );
  return {
    never: wantsDependencies ? [NOT_SCRIPT, ASSET] : [NOT_SCRIPT, ASSET, DEPENDENCY],
    isChosen(id) {
      const path = id.replaceAll("\\", "/");
      return isIncluded(path) && !(exclude.length > 0 && isExcluded(path));
    },
  };
}

/** Only `.ts` has casts that look like JSX, so the rest are read with the widest grammar. */
export function languageOf(id: string): "ts" | "tsx" | "jsx" {
  if (/\.[cm]?ts(?:\?|$)/.test(id)) return "ts";
  return /\.tsx(?:\?|$)/.test(id) ? "tsx" : "jsx";
}
