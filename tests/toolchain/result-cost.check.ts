// The compiler's workload for results beside neverthrow's, by a count that does not depend on the machine.
import { expect, test } from "bun:test";
import { programsFor } from "../../bench/types/programs.js";
import { compilers, mustRun, projectWith, strictOptions } from "../support/sandbox.js";

function instantiations(library, program) {
  const folder = projectWith(
    { "tsconfig.json": { compilerOptions: strictOptions }, "a.ts": programsFor(library)[program] },
    ["neverthrow"],
  );
  const output = mustRun([...compilers["5.9"], "--extendedDiagnostics"], folder);
  return Number(output.match(/Instantiations: +(\d+)/)[1]);
}

test.each([
  ["sync chains", 0.8],
  ["async chains", 1.5],
  ["async chains, inferred", 1.5],
  ["sync blocks", 1.5],
  ["async blocks", 1.75],
])("%s take at most %d times neverthrow's instantiations", (program, most) => {
  const ratio = instantiations("iron-enum", program) / instantiations("neverthrow", program);
  console.log(`Instantiations in ${program}: ${ratio.toFixed(2)} times neverthrow's`);
  expect(ratio).toBeLessThanOrEqual(most);
});
