// What a user of results reads in hovers and in emitted declarations.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import ts from "typescript";
import ts50 from "typescript-5.0";
import ts59 from "typescript-5.9";
import { compilers, mustRun, projectWith, strictOptions } from "../support/sandbox.js";
import { serviceFor } from "./language-servers.js";

const header = `import { AsyncResult, Err, IronEnum, Ok, Option, Result, Some, Try } from "iron-enum";
  type Faults = { Missing: { id: number }; Denied: undefined; Slow: number; Gone: string };
  const Fault = IronEnum<Faults>();
  type Fault = typeof Fault._.typeOf;
  declare const count: Result<number, string>;
  declare const date: Result<Date, Error>;
  declare const faulty: Result<number, Fault>;
  declare const later: AsyncResult<number, string>;
  declare const port: Option<number>;\n`;

const left =
  'EnumValue<Faults, "Missing"> | EnumValue<Faults, "Denied"> | EnumValue<Faults, "Gone">';

const hovers = [
  [
    "Result.gen(function* () { yield* date.try(); return Ok(yield* count.try()); })",
    "Result<number, string | Error>",
  ],
  [
    "AsyncResult.gen(async function* () { yield* later.try(); return date; })",
    "AsyncResult<Date, string | Error>",
  ],
  ["Option.gen(function* () { return Some(yield* port.try()); })", "Option<number>"],
  ['faulty.recover("Slow", Ok)', `Result<number, ${left}>`],
  ['AsyncResult.from(faulty).recover("Slow", Ok)', `AsyncResult<number, ${left}>`],
  ["count.andThen(() => date)", "Result<Date, string | Error>"],
  ["count.andThrough(() => date)", "Result<number, string | Error>"],
  ["count.orElse((why) => Err([why]))", "Result<number, string[]>"],
  ["Result.all([count, date])", "Result<[number, Date], string | Error>"],
  ["port.zip(port)", "Option<[number, number]>"],
  ["later.map(() => port)", "AsyncResult<Option<number>, string>"],
  ["later.andThen(async () => date)", "AsyncResult<Date, string | Error>"],
  ["Try.async(() => port)", "Promise<Result<Option<number>, unknown>>"],
  ['count.as("Ok")', "OkValue<number, never>"],
  ["count.isErr() ? count : null", "ErrValue<string, never> | null"],
];

const source = header + hovers.map(([code], i) => `export const v${i} = ${code};\n`).join("");

describe.each([ts50, ts59, ts].map((api) => [api.versionMajorMinor, api]))(
  "the editor, on TypeScript %s",
  (_, api) => {
    const file = `${projectWith({ "a.ts": source })}/a.ts`;
    const service = serviceFor(api, file, () => source);

    test.each(hovers.map((row, i) => [...row, `v${i}`]))("%s reads %s", (_, type, name) => {
      const { displayParts } = service.getQuickInfoAtPosition(file, source.indexOf(`${name} =`));
      expect(api.displayPartsToString(displayParts)).toBe(`const ${name}: ${type}`);
    });
  },
);

test.each(Object.keys(compilers))("TypeScript %s can name each inferred type", (version) => {
  const folder = projectWith({
    "tsconfig.json": { compilerOptions: { ...strictOptions, noEmit: false, declaration: true } },
    "a.ts": `${source}
      export function* steps() { return yield* count.try(); }
      export const copies = [{ ...count }, { ...port }, { ...later }] as const;
      export const functions = [{ ...Result }, { ...Option }, { ...AsyncResult }, { ...Try }, Ok] as const;
      export const methods = [count.andThen, port.zip, later.map, later.mapOr, later.match] as const;
      export const more = [faulty.recover, later.recover, later.andThen, later.try, Err] as const;
      export const generic = <T, E>(all: Result<T, E>[]) => Result.all(all).andThen(Ok);`,
  });
  expect(mustRun(compilers[version], folder)).toBe("");
  expect(readFileSync(`${folder}/a.d.ts`, "utf8")).not.toMatch(/iron-enum\/|node_modules/);
});

test.each(Object.keys(compilers))("TypeScript %s lets a program add members", (version) => {
  const folder = projectWith({
    "tsconfig.json": { compilerOptions: strictOptions },
    "a.ts": `${header}
      declare module "iron-enum" {
        interface OkValue<T> { pair(): [T, T] }
        interface ErrValue<E> { why(): E }
        interface SomeValue<T> { pair(): [T, T] }
        interface NoneValue { empty: true }
        interface OkFields<T> { list(): T[] }
        interface ResultMethods { log(): void }
        interface AsyncResult<T, E> { first(): Promise<T | E> }
      }
      count.log();
      later.first() satisfies Promise<number | string>;
      (count.isOk() ? [...count.pair(), ...count.list()] : count.why()) satisfies number[] | string;
      (port.isSome() ? port.pair() : port.empty) satisfies number[] | true;`,
  });
  expect(mustRun(compilers[version], folder)).toBe("");
});
