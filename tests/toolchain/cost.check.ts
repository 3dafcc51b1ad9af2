// The compiler's workload, by a count that does not depend on the machine.
import { expect, test } from "bun:test";
import { compilers, mustRun, projectWith, strictOptions } from "../support/sandbox.js";

const times = (count, make, separator) =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

const matches = (variants, count) => `import { IronEnum } from "iron-enum";
  const Big = IronEnum<{ ${times(variants, (i) => `V${i}: { field${i}: number }`, "; ")} }>();
  declare const value: typeof Big._.typeOf;
  ${times(count, (n) => `export const result${n} = value.match({ ${times(variants, (i) => `V${i}: (data) => data.field${i} + ${n}`, ", ")} });`, "\n")}
  result0 satisfies number;`;

const compile = (version, source, options = {}) =>
  mustRun(
    [...compilers[version], "--extendedDiagnostics"],
    projectWith({
      "tsconfig.json": { compilerOptions: { ...strictOptions, lib: ["es2022"], ...options } },
      "a.ts": source,
    }),
  );

const instantiations = (...args) => Number(compile(...args).match(/Instantiations: +(\d+)/)[1]);

test("100 matches on a 50-variant enum take at most 80,000 instantiations", () => {
  const count = instantiations("5.9", matches(50, 100));
  console.log(`Instantiations: ${count}`);
  expect(count).toBeLessThanOrEqual(80_000);
});

test("without skipLibCheck, TypeScript 5.0 checks the declarations in at most 200,000", () => {
  const count = instantiations("5.0", 'import "iron-enum";', { skipLibCheck: false });
  console.log(`Instantiations: ${count}`);
  expect(count).toBeLessThanOrEqual(200_000);
});

test.each(Object.keys(compilers))(
  "a 200-variant enum and a 30-step chain compile on TypeScript %s",
  (version) => {
    const chain = times(
      10,
      (i) =>
        `.map((n) => [n]).andThen(([n]) => (n ? Ok(n) : Err({ e${i}: n }))).inspectErr(String)`,
      "",
    );
    const source = `${matches(200, 1)}
    value.match({ V0: () => 0, _: (rest) => rest.is("V199") });
    import { AsyncResult, Err, Ok, type Result } from "iron-enum";
    type Fault = ${times(10, (i) => `{ e${i}: number }`, " | ")};
    Ok(1)${chain} satisfies Result<number, Fault>;
    AsyncResult.from(Ok(1))${chain} satisfies AsyncResult<number, Fault>;`;
    expect(compile(version, source)).not.toContain("error");
  },
);
