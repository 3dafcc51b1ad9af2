// The compiler's time for a `map` over a wide generic enum: `node bench/types/generic.js`, after a
// build. Each arm calls a constructor, which infers its type argument or is given it.
import { check, ts } from "./check.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(", ");

const program = (size, typeArguments) => `
  import { type EnumOf, GenericEnum, type GenericVariants } from "../../dist/index.js";
  type Variants<T> = { ${times(size, (i) => `V${i}: { f${i}: T }`)} };
  interface WideOf extends GenericVariants { variants: Variants<this["A"]> }
  const Wide = GenericEnum<WideOf>();
  export const map = <T, U>(wide: EnumOf<Variants<T>>, fn: (value: T) => U): EnumOf<Variants<U>> =>
    wide.match({ ${times(size, (i) => `V${i}: (data) => Wide.V${i}${typeArguments}({ f${i}: fn(data.f${i}) })`)} });`;

function seconds(source) {
  const start = performance.now();
  check(source);
  return ((performance.now() - start) / 1000).toFixed(1);
}

// The compiler's own code is slow until it has run once.
check(program(20, ""));

console.log(`| Variants | Seconds on TypeScript ${ts.version}, inferred | Written out |`);
console.log("| --: | --: | --: |");
for (const size of [25, 50, 100, 300]) {
  console.log(`| ${size} | ${seconds(program(size, ""))} | ${seconds(program(size, "<U>"))} |`);
}
