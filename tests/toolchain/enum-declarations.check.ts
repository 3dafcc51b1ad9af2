// A library that exports something made from an enum must be able to name its type.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { compilers, mustRun, projectWith, strictOptions } from "../support/sandbox.js";

const library = `import { type Arms, type EnumOf, GenericEnum, type GenericVariants, IronEnum, match } from "iron-enum";
  import { Enum, Variant } from "iron-enum/algebraic";
  import { toSerde } from "iron-enum/serde";
  export const Job = IronEnum<{ Queued: undefined; Running: number }>();
  type Job = typeof Job._.typeOf;
  export const job = Job.Queued();
  export const methods = [job.match, job.matchAsync, job.matchExhaustive, job.is, job.if] as const;
  export const functions = { match, IronEnum, algebraic: Enum.match, reviver: Job._.reviver };
  export const define = <V extends Record<string, unknown>>() => IronEnum<V>();
  export const copy = <R,>(arms: Arms<Job, R>) => ({ ...arms });
  export const apply = <R,>(arms: Arms<Job, R>) => job.match(arms);
  export const pid = <J extends Job>(given: J) => match(given, { Running: (n) => n, _: (r) => r });
  export const when = <T,>(fn: () => T) => job.if("Running", fn);
  export const orElse = <T,>(fn: () => T) => job.matchExhaustive({ Queued: fn, Running: fn }, fn);
  type BoxVariants<T> = { Empty: undefined; Full: T };
  interface BoxOf extends GenericVariants { variants: BoxVariants<this["A"]> }
  export const Box = GenericEnum<BoxOf>();
  export const KeyedBox = GenericEnum<BoxOf>({ keys: ["Empty", "Full"] });
  export const boxed = <T,>(value: T) => Box.Full(value);
  export const Boxes = Object.assign(GenericEnum<BoxOf>(), { boxed });
  export const parts = { GenericEnum, make: Box.Full, tools: Box._, parse: Box._.parse };
  export const written = <T,>(box: EnumOf<BoxVariants<T>>) => toSerde(box);
  export const writtenJob = <J extends Job>(given: J) => toSerde(given);
  export class Slots<T> { Full = Variant<T>(); Empty = Variant<null>(); }
  export const full = <T,>() => Enum.factory(Slots<T>).Full;
  export const just = <T,>(maybe: Enum<{ Just: T; Nothing: null }>) => maybe.Just;`;

test.each(Object.keys(compilers))("the declarations are portable on TypeScript %s", (version) => {
  const folder = projectWith({
    "tsconfig.json": { compilerOptions: { ...strictOptions, noEmit: false, declaration: true } },
    "a.ts": library,
    "b.cts": library,
  });
  expect(mustRun(compilers[version], folder)).toBe("");
  for (const file of ["a.d.ts", "b.d.cts"]) {
    const text = readFileSync(`${folder}/${file}`, "utf8");
    expect(text).not.toMatch(/node_modules|\bany\b/);
    expect(text.length).toBeLessThan(12_000);
  }
});
