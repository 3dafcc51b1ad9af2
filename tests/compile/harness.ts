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

/** Both forms of a function body that can use the library, the enum `E`, `stranger` and `log`. */
export function forms(body, id = "a.js") {
  const source = `${imports}async function main() {${body}\n}`;
  return [source, transform(source, id)?.code];
}

/** Runs one of the `forms`, and gives what it logged and then its result or its error's text. */
export async function outcome(code, globals = {}) {
  const logged = [];
  const log = (value) => {
    logged.push(value);
    return value;
  };
  const scope = { ...library, E, stranger, log, ...globals };
  const run = new AsyncFunction(
    ...Object.keys(scope),
    `"use strict";${code.replace(imports, "")}\nreturn main();`,
  );
  const end = await run(...Object.values(scope)).catch(String);
  return [...logged, end];
}
