// New text must not join the code around it, however tightly that is written.
import { expect, test } from "bun:test";
import { forms, outcome } from "./harness.js";

const call = "(E.A(1)).match({A:n=>log(n)})";
const bare = "E.A(1).match({A:n=>log(n)})";

test.each([
  [`if(E)log(0);else${call}`, [0, undefined]],
  [`if(!E)log(0);else${call}`, [1, undefined]],
  ["if(E)log(0);else(await E.A()).match({A:()=>log(1)})", [0, undefined]],
  [`if(E)log(0);else${call}&&log(2)`, [0, undefined]],
  [`let i=0;do${call};while(++i<2)`, [1, 1, undefined]],
  [`let i=0;do${call}||0;while(++i<2)`, [1, 1, undefined]],
  [`let i=0;do[E.A(1)][0].match({A:n=>log(n)});while(++i<2)`, [1, 1, undefined]],
  [`return${call}`, [1, 1]],
  [`return typeof${call}`, [1, "number"]],
  [`return${call}in[0,0]`, [1, true]],
  [`throw${call}`, [1, "1"]],
  [`switch(1){case${call}:return 2}`, [1, 2]],
  [`for(const a of${call}?[2]:[])return a`, [1, 2]],
  [`const a=E.A().match({A(){if(!E)return;else return"a"}});return a`, ["a"]],
  [`return\`\${${call}}\``, [1, "1"]],
  [`log(0)\n${bare}.a`, [0, 1, undefined]],
])("%s", async (body, expected) => {
  for (const code of forms(body)) expect(await outcome(code)).toEqual(expected);
});

const typeScript = new Bun.Transpiler({ loader: "ts" });

test.each([
  [`return [lo < hi, hi > ${bare}]`, [1, [true, true]]],
  [`return [lo < hi, hi > /* a */ ${bare} + 1]`, [1, [true, false]]],
  [`return lo < hi > ${bare}`, [1, false]],
  [`return lo < hi < hi >> ${bare}`, [1, false]],
  [`return [lo < hi, hi > ${bare}.toFixed().length]`, [1, [true, true]]],
  [`return <number>${bare} + 1`, [1, 2]],
  [`const a = ${call}as number; return a`, [1, 1]],
  [`declare function f(): void\nreturn ${bare}`, [1, 1]],
  ["const a = E.A().match({ A() { declare function f(): void\nreturn 1 } }); return a", [1]],
])("TypeScript: %s", async (body, expected) => {
  for (const code of forms(body, "a.ts")) {
    expect(await outcome(typeScript.transformSync(code), { lo: 1, hi: 2 })).toEqual(expected);
  }
});
