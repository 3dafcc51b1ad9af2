// Compiles and runs each row of docs/neverthrow.md on both libraries, and compares the outcomes.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as ours from "iron-enum";
import * as theirs from "neverthrow";
import { compilers, mustRun, projectWith, root, strictOptions } from "../support/sandbox.js";
import { throwing, thrownBy } from "../support/thrown.js";

const page = readFileSync(`${root}/docs/neverthrow.md`, "utf8");
const [calls, types] = page
  .split("## Types")
  .map((text) =>
    [...text.matchAll(/^\| `(.+?)` +\| (?:`(.+)`|the same) +\|$/gm)].map(
      ([, left, right = left]) => [left, right],
    ),
  );

const exported = Object.keys(theirs).filter((name) => name !== "default");

const sides = [
  {
    name: "neverthrow",
    imports: exported,
    ok: "ok",
    err: "err",
    later: "new ResultAsync",
  },
  {
    name: "iron-enum",
    imports: ["AsyncResult", "Err", "type ErrValue", "Ok", "type OkValue", "Result", "TryInto"],
    ok: "Ok",
    err: "Err",
    later: "AsyncResult.from",
  },
];

// Each call is tried on an Ok and an Err, with steps that succeed and steps that fail.
const programOf = ({ name, imports, ok, err, later }, side) => `
  import { ${imports} } from "${name}";
  export type Types<T, E> = [${types.map((pair) => pair[side])}];

  async function outcome(row: number, good: boolean, passes: boolean) {
    const seen: unknown[] = [];
    const log = (n: number) => void seen.push(n);
    const fn = (n: number) => (log(n), n + 10);
    const fnAsync = async (n: number) => fn(n);
    const onOk = (n: number) => "ok " + n, onErr = (n: number) => "err " + n;
    const risky = (n: number) => { log(n); if (passes) return n + 20; throw "thrown"; };
    const riskyAsync = async (n: number) => risky(n);
    const toError = (thrown: unknown) => [thrown];
    const step = (n: number): Result<number, number> => (log(n), passes ? ${ok}(n + 30) : ${err}(n + 40));
    const stepAsync = (n: number) => ${later}(Promise.resolve(step(n)));
    const result = (good ? ${ok}(1) : ${err}(2)) as Result<number, number>;
    const later = ${later}(Promise.resolve(result));
    const promise = riskyAsync(3);
    promise.catch(() => {});
    const rows: (() => Promise<unknown[]>)[] = [
      ${calls.map((pair) => `async () => [${pair[side].replace(/^result(?=\.asyncAndThrough)/, "(result as any)")}]`).join(",\n")}
    ];
    try {
      const [made]: any = await rows[row]!();
      const got = await made;
      const value = !got?.isOk ? got : got.isOk() ? { ok: got.value, isOk: true } : { err: got.error };
      return { value, seen, isAsync: !!made?.then, chains: !!made?.andThen };
    } catch {
      return { threw: true, seen };
    }
  }

  const all = [];
  for (let row = 0; row < ${calls.length}; row++) {
    all.push(await Promise.all([0, 1, 2, 3].map((bits) => outcome(row, bits < 2, bits % 2 === 0))));
  }
  console.log(JSON.stringify(all));`;

const folder = projectWith(
  {
    "tsconfig.json": { compilerOptions: { ...strictOptions, noEmit: false } },
    ...Object.fromEntries(sides.map((side, index) => [`${side.name}.ts`, programOf(side, index)])),
  },
  ["neverthrow"],
);
mustRun(compilers["7"], folder);
const [before, after] = sides.map(({ name }) =>
  JSON.parse(mustRun(["node", `${name}.js`], folder)),
);

test.each(calls.map((pair, row) => [...pair, row]))("%s is %s", (_, __, row) => {
  expect(after[row]).toEqual(before[row]);
  expect(after[row].some(({ threw }) => !threw)).toBe(true);
});

test("the page has every export, function and method of neverthrow", () => {
  const namesOf = (holder, prefix) =>
    Object.getOwnPropertyNames(holder)
      .filter((name) => typeof holder[name] === "function" && name !== "constructor")
      .map((name) => `${prefix}${name}(`);
  const wanted = [
    ...exported,
    ...namesOf(theirs.Result, "Result."),
    ...namesOf(theirs.ResultAsync, "ResultAsync."),
    ...namesOf(theirs.Ok.prototype, "result."),
    ...namesOf(theirs.ResultAsync.prototype, "later."),
  ];
  const shown = calls.map(([left]) => left).join("\n");
  expect(wanted.filter((name) => !shown.includes(name))).toEqual([]);
});

test("the traps and differences are real", () => {
  const [onOk, onErr] = [() => "ok", () => "err"];
  expect([theirs.ok(1).match(onOk, onErr), ours.Ok(1).mapOrElse(onOk, onErr)]).toEqual([
    "ok",
    "err",
  ]);
  expect(theirs.ok(1).andTee(throwing("lost")).isOk()).toBe(true);
  expect(thrownBy(() => ours.Ok(1).inspect(throwing("kept")))).toBe("kept");
  expect(ours.TryInto.async(onOk)().andThen).toBeUndefined();
  expect(thrownBy(() => theirs.err(1)._unsafeUnwrap())).not.toBeInstanceOf(Error);
  expect(JSON.stringify(theirs.ok(1))).toBe('{"value":1}');

  const closed = [];
  const block = (name, step) =>
    function* () {
      try {
        yield* step;
      } finally {
        closed.push(name);
      }
    };
  theirs.safeTry(block("theirs", theirs.err(1)));
  ours.Result.gen(block("ours", ours.Err(1).try()));
  expect(closed).toEqual(["ours"]);
});
