// What a user of patterns reads: compile errors, completions, hovers and emitted declarations.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import ts from "typescript";
import {
  compilers,
  mustRun,
  projectWith,
  run,
  strictOptions,
  writeFiles,
} from "../support/sandbox.js";
import { serviceFor } from "./language-servers.js";

// Reading the DOM's declarations would take longer than most of these checks.
const compilerOptions = { ...strictOptions, lib: ["es2022"] };

const header = `import type { EnumFactory, EnumOf, Option, Result } from "iron-enum";
  import { matchBy, matches, matchPattern } from "iron-enum/patterns";
  type Faults = { Status: 404 | 500; Gone: Option<string>; Offline: undefined };
  type Fault = EnumOf<Faults>;
  declare const Fault: EnumFactory<Faults>;
  declare function make<T>(): T;
  declare const reply: Result<Option<string>, Fault>;
  declare const flag: boolean;
  declare const action: { type: "add" } | { type: "clear" };\n`;

const withFallback = (subject, key) =>
  `matchPattern(${subject}, { "${key}": (x) => x, _: () => 0 })`;

const mistakes = [
  ['matchPattern(reply, { "Ok.Some": (x) => x, Err: () => 0 })', `Property '"Ok.None"' is missing`],
  ["matchPattern(reply, { Ok: () => 0 })", "Property 'Err' is missing"],
  [
    'matchPattern(reply, { "Ok | Err.Gone | Err.Offline | Err.Status.404": () => 0 })',
    `Property '"Err.Status.500"' is missing`,
  ],
  [
    'matchPattern([reply, flag], { "Ok, true": () => 0, "Err, _": () => 0 })',
    `Property '"Ok, false"' is missing`,
  ],
  [
    'matchPattern([reply, flag, flag], { "Ok, _, _": () => 0 })',
    `Property '"Err, _, _"' is missing`,
  ],
  [
    'matchPattern([flag, flag], { "true, true": () => 0 })',
    /: (?=.*"false, _")(?=.*"true, false")[^:]*$/,
  ],
  [
    'matchPattern(reply, { "Ok.Some.yes | Ok.None | Err": () => 0 })',
    `Property '"Ok.Some"' is missing`,
  ],
  [withFallback("reply", "Okay.Some"), "'Okay' is not a variant or literal of this value"],
  [withFallback("reply", "Ok.Som"), "'Som' is not a variant or literal of the payload of 'Ok'"],
  [
    withFallback("reply", "Err.Gon.Some"),
    "'Gon' is not a variant or literal of the payload of 'Err'",
  ],
  [
    withFallback("reply", "Err.Gone.Non"),
    "'Non' is not a variant or literal of the payload of 'Err.Gone'",
  ],
  [
    withFallback("reply", "Ok | Err.Status.403"),
    "'403' is not a variant or literal of the payload of 'Err.Status'",
  ],
  [withFallback("[reply, flag]", "Ok, tru"), "'tru' is not a variant or literal of this value"],
  ['matchPattern(reply, { "Ok.Som": (x) => x, Err: () => 0 })', "'Som' is not a variant"],
  [withFallback("reply", "Err.Status.404.body"), "'404' is a literal, and has no payload"],
  [withFallback("reply", "_.Some"), "'_' can only be the last step"],
  [withFallback("[reply, flag]", "Ok"), "expected 2 values, but this pattern has 1"],
  [withFallback("reply", "Ok, true"), "expected 1 value, but this pattern has 2"],
  [withFallback("[flag].map(Boolean)", "true"), "an array of unknown length takes no pattern"],
  ['matches(reply, "Ok.Som")', "'Som' is not a variant or literal of the payload of 'Ok'"],
  ['matchBy(action, "type", { add: () => 0 })', "Property 'clear' is missing"],
  ['matchBy(action, "type", { "add | cler": () => 0 })', "'cler' is not a value of 'type'"],
  [
    'matchBy(action as typeof action | null, "type", { "add | clear": () => 0 })',
    /Property '"?null"?' is missing/,
  ],
  ['matchPattern(make<"a" | "toString">(), { a: () => 0 })', `Property '"toString "' is missing`],
  ['matchPattern(make<("a" | "b") & { brand: 1 }>(), { a: () => 0 })', "Property 'b' is missing"],
  [
    withFallback('make<"pty.write" | "exit">()', "pty.write"),
    "cannot spell 'pty.write': use matchBy",
  ],
  [
    withFallback('make<Option<{ tag: "pty.write" }>>()', "Some.pty.write"),
    "cannot spell 'pty.write': use matchBy",
  ],
  [withFallback("make<string>()", "pty.write"), "cannot spell 'pty.write': use matchBy"],
  [withFallback('make<"a, b">()', "a, b"), "cannot spell 'a, b': use matchBy"],
  ["matchPattern(flag, { _: () => 0 }, (x) => x)", "the arms must be exhaustive without '_'"],
  ['matchBy(action, "type", { _: () => 0 }, () => 1)', "the arms must be exhaustive without '_'"],
  // A wrong arm under an expected type gives no second error, about the result.
  [
    "(word: Option<string>): Option<Fault> => word.map((w) => matchPattern(w, { p: Fault.Offline, _: () => Fault.Offline() }))",
    /'"p"' is not assignable to type 'undefined'|'\(data\?: undefined\) => /,
  ],
  [
    '(word: Option<boolean>): Option<number> => word.map((w) => matchBy({ w }, "w", { "true | false": (n: number) => n }))',
    "is not assignable to type 'number'",
  ],
];

const options = { compilerOptions };

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  test("gives one short error for each mistake, whose last line names the cause", () => {
    const files = mistakes.map(([code], i) => [`m${i}.ts`, header + code]);
    const folder = projectWith({ "tsconfig.json": options, ...Object.fromEntries(files) });
    const errors = run(compilers[version], folder).output.split(/^(?=\w+\.ts\()/m);
    for (const [i, [, cause]] of mistakes.entries()) {
      const own = errors.filter((error) => error.startsWith(`m${i}.ts(`));
      expect(own).toHaveLength(1);
      expect(own[0].trimEnd().split("\n").at(-1)).toMatch(cause);
      expect(own[0].length).toBeLessThan(1100);
      expect(own[0]).not.toMatch(/Hint|Wanted/);
    }
  });

  test("emits declarations for a file that imports this entry alone", () => {
    const folder = projectWith({
      "tsconfig.json": {
        compilerOptions: { ...compilerOptions, noEmit: false, declaration: true },
      },
      "data.ts": `import { Ok, type Option, type Result, Some } from "iron-enum";
        export const load = (): Result<Option<string>, 404> => Ok(Some("text"));
        export type Reply = ReturnType<typeof load>;`,
      "a.ts": `import { matchBy, matches, matchPattern } from "iron-enum/patterns";
        import { load, type Reply } from "./data.js";
        export const all = { matchBy, matches, matchPattern };
        export const inner = matchPattern(load(), { Ok: (x) => x, _: (whole) => whole });
        export const narrow = (reply: Reply) => (matches(reply, "Ok.Some") ? reply : null);
        export const by = matchBy(load(), "tag", { Ok: (ok) => ok, _: (rest) => rest });
        export const generic = <S extends Reply>(reply: S) =>
          matchPattern(reply, { "Ok.Some": (text) => text, _: () => null });
        export const genericNarrow = <S extends Reply>(reply: S) => (matches(reply, "Ok.Some") ? reply : null);
        export const genericBy = <S extends Reply>(reply: S) =>
          matchBy(reply, "tag", { Ok: (ok) => ok, _: (rest) => rest });`,
    });
    expect(mustRun(compilers[version], folder)).toBe("");
    const emitted = readFileSync(`${folder}/a.d.ts`, "utf8");
    expect(emitted).not.toMatch(/node_modules|\/dist\/|\bany\b/);
    expect(emitted).toContain("genericBy");
    expect(emitted.length).toBeLessThan(5000);
    const again = {
      compilerOptions: { ...compilerOptions, skipLibCheck: false, skipDefaultLibCheck: true },
      files: ["emitted.ts"],
    };
    writeFiles(folder, { "tsconfig.json": again, "emitted.ts": emitted });
    expect(mustRun(compilers[version], folder)).toBe("");
  });
});

describe("the editor", () => {
  const file = `${projectWith({})}/a.ts`;
  let text = "";
  const service = serviceFor(ts, file, () => text);

  /** Opens the code, and returns the place of its `^`. */
  const open = (code) => {
    text = header + code.replace("^", "");
    return header.length + code.indexOf("^");
  };

  test.each([
    ["matchPattern(reply, { ^ })", ["Err", "Ok", "_"]],
    ['matchPattern(reply, { "Ok.Some": (x) => x, ^ })', ['"Ok.None"', "Err"]],
    ['matchPattern(reply, { "Ok.Some": (x) => x, ^, _: () => 0 })', ['"Ok.None"', "Err"]],
    ["matchPattern(reply, { ^, _: () => 0 })", ["Err", "Ok"]],
    ["matchPattern([reply, flag], { ^ })", ['"Err, _"', '"Ok, _"', "_"]],
    [
      'matchPattern([reply, flag], { "Ok.Some, true": () => 0, ^ })',
      ['"Err, _"', '"Ok.None, _"', '"Ok.Some, false"'],
    ],
    ['matchPattern([reply, flag], { "Ok, true": () => 0, ^, _: () => 0 })', ['"Err, _"']],
    // Inside quotes, the compiler adds what has been typed.
    [
      'matchPattern(reply, { Ok: () => 0, "Err.^" })',
      ["Err.", "Err.Gone", "Err.Offline", "Err.Status", "Ok"],
    ],
    [
      'matches(reply, "^")',
      ["Err", "Err.Gone", "Err.Offline", "Err.Status", "Ok", "Ok.None", "Ok.Some"],
    ],
    ['matchBy(action, "type", { add: () => 0, ^ })', ["clear"]],
    ['matchBy(action, "type", { add: () => 0, ^, _: () => 0 })', ["clear"]],
  ])("completes %s", (code, names) => {
    const { entries } = service.getCompletionsAtPosition(file, open(code), {});
    expect(entries.map(({ name }) => name).sort()).toEqual(names);
  });

  test.each([
    ["matchPattern(reply, { Ok: (^x) => x, _: () => 0 })", "Option<string>"],
    ['matchPattern([reply, flag], { "Err, _": (^x) => x, _: () => 0 })', "Fault"],
    ["matchPattern(reply, { _: (^x) => x })", "Result<Option<string>, Fault>"],
  ])("shows the short name in %s", (code, type) => {
    const { displayParts } = service.getQuickInfoAtPosition(file, open(code));
    expect(ts.displayPartsToString(displayParts)).toBe(`(parameter) x: ${type}`);
  });
});
