// The modules that a release's generator wrote: on today's package, and beside what today's writes.
import { existsSync, readFileSync } from "node:fs";
import { bin } from "../../../package.json";
import { documents } from "../../generate/schemas/documents.js";
import { randomDocuments } from "../../generate/schemas/random-schemas.js";
import { codecsOf, fakerFor } from "../../generate/schemas/trial.js";
import { builtPathsIn, compilers, strictOptions, writeFiles } from "../../support/sandbox.js";
import { compileErrors, runAsync } from "../processes.js";
import { outcomeOf, REFUSED } from "../stored/compare.js";

/** Where a release may have its command. */
const COMMANDS = ["src/generate/cli.ts", "src/generate/cli/main.ts"];
const TODAYS_COMMAND = ["node", bin["iron-enum"]];
const FLAGS = [
  [],
  ["--option"],
  ["--open"],
  ["--bigint"],
  ["--only"],
  ["--option", "--open", "--bigint"],
];

const commandIn = (checkout) => COMMANDS.find((path) => existsSync(`${checkout}/${path}`));

/** Gives `--only` its value: every seventh definition. */
function argumentsOf(flags, { $defs }) {
  const chosen = () => Object.keys($defs).filter((_, index) => index % 7 === 0);
  return flags.map((flag) => (flag === "--only" ? `--only=${chosen()}` : flag));
}

/** One document of many, whose definitions get the place of theirs as a suffix. */
function joined(parts) {
  const entries = parts.flatMap(({ $defs }, index) => {
    const text = JSON.stringify($defs).replace(/"#\/\$defs\/\w+/g, `$&${index}`);
    return Object.entries(JSON.parse(text)).map(([name, schema]) => [name + index, schema]);
  });
  return { $defs: Object.fromEntries(entries) };
}

/** Each document, with the sets of flags to try. The real ones are large, so they get one. */
async function inputsFor(was) {
  const { shapes, documentOf } = await import(`${was}/tests/generate/shapes.ts`);
  const own = Object.values(shapes).map(({ schema, $defs }) => documentOf(schema, $defs));
  return [
    ["shapes", joined(own), FLAGS],
    ["random", joined(await randomDocuments(60)), FLAGS],
    ...Object.entries(documents).map((entry) => [...entry, [[]]]),
  ];
}

/** A program that names each export of the released module, and needs the same type of today's. */
function programAgainst(text) {
  const checks = [...text.matchAll(/^export (type|const) (\w+)/gm)].map(([, kind, name], index) => {
    const [was, now] = ["was", "now"].map(
      (api) => `${kind === "const" ? "typeof " : ""}${api}.${name}`,
    );
    // A codec may gain members. A type is both read and written, so it may not.
    const test = kind === "const" ? `Fits<${now}, ${was}>` : `Same<${now}, ${was}>`;
    return `const _${index}: ${test} = true; // ${kind} ${name}`;
  });
  return [
    'import type * as was from "./was.js";',
    'import type * as now from "./now.js";',
    "type Fits<A, B> = [A] extends [B] ? true : false;",
    "type Same<A, B> = Fits<[A, B, Deep<A>, Deep<B>], [B, A, Deep<B>, Deep<A>]>;",
    // Two objects fit each other though one lacks an optional field.
    "type Deep<T> = T extends Function ? 0 : T extends { tag: string; data: unknown } ? [T['tag'], { data: Deep<T['data']> }] : T extends object ? { [K in keyof T]-?: Deep<T[K]> } : T;",
    ...checks,
  ].join("\n");
}

async function generate(command, schema, flags, cwd) {
  const { status, stdout, output } = await runAsync(
    [...command, "generate", schema, ...flags],
    cwd,
  );
  if (status !== 0) throw new Error(`${command.at(-1)} failed on ${schema}:\n${output}`);
  return stdout;
}

/** Decodes each message and encodes it again, by the released module on the release, and by `others`. */
function compareCodecs(name, document, messagesFor, released, others) {
  const outcome = (codec, json) =>
    outcomeOf(() => [codec.decode(json).unwrap()].flatMap((value) => [value, codec.encode(value)]));
  const differences = [];
  let opened = 0;
  for (const [whose, api] of Object.entries(others)) {
    const codecs = new Map(codecsOf(document, api));
    for (const [pointer, codec] of codecsOf(document, released)) {
      for (const json of messagesFor(pointer)) {
        const [before, after] = [codec, codecs.get(pointer)].map((each) => outcome(each, json));
        if (before !== REFUSED) opened++;
        if (before === after) continue;
        const detail = `${JSON.stringify(json)}\nopened as ${before}\nand now as ${after}`;
        differences.push([`${whose} module for ${name} reads ${pointer} otherwise`, detail]);
      }
    }
  }
  if (opened === 0) throw new Error(`The release opened no message of ${name}`);
  return differences;
}

async function tryDocument([name, document, flagSets], { was, now }) {
  writeFiles(now, { [`generated/${name}.json`]: document });
  const schema = `${now}/generated/${name}.json`;
  const fake = fakerFor(document, 4);
  const messages = new Map(codecsOf(document, {}).map(([pointer]) => [pointer, fake(pointer)]));

  const tryFlags = async (flags) => {
    const folder = `generated/${[name, ...flags].join("")}`;
    const args = argumentsOf(flags, document);
    const [released, today] = await Promise.all([
      generate([process.execPath, commandIn(was)], schema, args, was),
      generate(TODAYS_COMMAND, schema, args, now),
    ]);
    writeFiles(`${was}/${folder}`, { "was.ts": released });
    writeFiles(`${now}/${folder}`, {
      "was.ts": released,
      "now.ts": today,
      "program.ts": programAgainst(released),
    });
    return compareCodecs(
      name,
      document,
      (pointer) => messages.get(pointer),
      await import(`${was}/${folder}/was.ts`),
      {
        its: await import(`${now}/${folder}/was.ts`),
        "today's": await import(`${now}/${folder}/now.ts`),
      },
    );
  };
  return (await Promise.all(flagSets.map(tryFlags))).flat();
}

/** Puts the release's example beside the module that today's generator writes for it. */
async function regenerateExample(now) {
  const example = `${now}/examples/generate`;
  writeFiles(`${now}/generated/example`, {
    "api.ts": await generate(TODAYS_COMMAND, `${example}/schema.json`, [], now),
    "main.ts": readFileSync(`${example}/main.ts`),
  });
}

export async function generated(release) {
  const { was, now } = release;
  if (!commandIn(was)) return [];
  const inputs = await inputsFor(was);
  const differences = await Promise.all(inputs.map((input) => tryDocument(input, release)));
  await regenerateExample(now);

  const compilerOptions = { ...strictOptions, types: ["node"], paths: builtPathsIn(now) };
  writeFiles(now, { "generated/tsconfig.json": { compilerOptions } });
  const errors = await compileErrors(compilers["7"], `${now}/generated`);
  const refusals = errors.map(({ file, line, message }) => {
    const text = readFileSync(`${now}/generated/${file}`, "utf8").split("\n")[line - 1];
    return [`${file} does not compile at ${text.split("// ").at(-1).trim()}`, message];
  });
  return [...differences.flat(), ...refusals];
}
