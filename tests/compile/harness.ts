import * as library from "iron-enum";
import { compile } from "iron-enum/compile";

/** What the plugin gives a bundler for one file: nothing, or its code and map. */
export const transform = compile.rollup().transform.handler;

const E = library.IronEnum();

/** A receiver whose `match` is not ours, and shows what it is given. */
const stranger = {
  tag: "A",
  data: 1,
  match(arms, ...rest) {
    return [this === stranger, Object.keys(arms).join(), arms.A?.(9), ...rest];
  },
};

const AsyncFunction = (async () => {}).constructor;
const imports = `import { match } from "iron-enum";`;

/** A script whose function `main` can use the library, the enum `E`, `stranger` and `log`. */
export const scriptOf = (body) => `async function main() {${body}\n}`;

/** What the plugin makes of a script that has `match` imported, if it changes it. */
export const compiled = (script, id = "a.js") =>
  transform(imports + script, id)?.code.replace(imports, "");

/** The script of a function body, without the plugin and with it. */
export const forms = (body, id) => [scriptOf(body), compiled(scriptOf(body), id)];

/** Runs one of the `forms`, and gives what it logged and then its result or its error's text. */
export async function outcome(code, globals = {}) {
  const logged = [];
  const log = (value) => {
    logged.push(value);
    return value;
  };
  const scope = { ...library, E, stranger, log, ...globals };
  const run = new AsyncFunction(...Object.keys(scope), `"use strict";${code}\nreturn main();`);
  const end = await run(...Object.values(scope)).catch(String);
  return [...logged, end];
}
