// What a string in `include` or `exclude` matches. Bundlers read globs in different ways, so none
// is left to them.
import { resolve } from "node:path";
import type { Picomatch } from "./peers.js";

const ANCHORED = /^(?:\*\*|\/|[a-z]:\/)/i;
const LEADING_DOTS = /^(?:\.\.?(?:\/|$))*/;
const BRACKETS = /[()[\]]/g;
const SPECIAL = /[$^*+?!@.|(){}[\]]/g;
/** As a glob, `(shop)` would only be a strange way to write `shop`. */
const ROUTE_GROUP = /^\([\w-]+\)$/;

const withSlashes = (path: string): string => path.replaceAll("\\", "/").replace(/\/$/, "");

/** Frameworks name folders `(shop)` and `[...slug]`, so brackets may also stand for themselves. */
function readingsOf(segment: string): string[] {
  const literal = segment.replace(BRACKETS, "\\$&");
  return literal === segment || ROUTE_GROUP.test(segment) ? [literal] : [literal, segment];
}

/** The absolute globs that a pattern stands for. */
function globsOf(pattern: string): string[] {
  const [dots = ""] = LEADING_DOTS.exec(pattern) ?? [];
  const base = withSlashes(resolve(dots)).replace(SPECIAL, "\\$&");
  let globs: string[][] = ANCHORED.test(pattern) ? [[]] : [[base]];
  const rest = pattern.slice(dots.length);
  for (const segment of rest === "" ? [] : rest.split("/")) {
    globs = globs.flatMap((start) => readingsOf(segment).map((reading) => [...start, reading]));
  }
  return globs.map((segments) => segments.join("/"));
}

/** Makes a test for an absolute path that is written with slashes. */
export function globTest(pattern: string, picomatch: Picomatch): (path: string) => boolean {
  // A folder stands for its files.
  const globs = globsOf(withSlashes(pattern)).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs, { dot: true });
  // The parts of a `.vue` file have a query after its name.
  return (path) => matches(path) || matches(path.replace(/\?.*/, ""));
}
