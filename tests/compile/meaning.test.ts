// Each program is rewritten, and gives the stated outcome both with the plugin and without it.
import { describe, expect, test } from "bun:test";
import { IronEnum } from "iron-enum";
import { forms, outcome } from "./harness.js";

const noArm = "Error: No handler for 'B' and no '_' fallback";
const live = IronEnum();

async function check(body, expected) {
  const [source, compiled] = forms(body);
  expect(await outcome(source)).toEqual(expected);
  expect(await outcome(compiled)).toEqual(expected);
}

const positions = {
  returned: (call) => `return ${call};`,
  "an arrow's body": (call) => `return (() => (${call}))();`,
  declared: (call) => `const result = ${call}, copy = result; return copy;`,
  assigned: (call) => `let result; if (E) result = (${call}); else throw 0; return result;`,
  "an operand": (call) => `return [${call}][0];`,
  "returned by an arm of a declared one": (call) =>
    `const result = E.A().match({ A: () => { return ${call} } }); return [result][0];`,
  "an operand in an arrow's body": (call) => `return (() => [${call}][0])();`,
};

describe.each(Object.entries(positions))("a match that is %s", (_, place) => {
  test.each([
    ["E.A(1).match({ B: () => 0, A: (n, self) => [n, self] })", [1, live.A(1)]],
    ["E.B(1).match({ _: (rest) => rest, A: () => 0 })", live.B(1)],
    ["E.A(1).match({ _: () => 0, A: () => 2 })", 2],
    ["E.C().match({ A: () => 0, _: () => 1, B: () => 2, C: () => 3 })", 3],
    ["E.B().match({ A: () => 0 })", noArm],
    ["Ok(1).match({ Ok: (n) => n + 1, Err: () => 0 })", 2],
    ["Err(1).match({ Ok: () => 0, _: (rest) => rest.data })", 1],
    ["None().match({ Some: () => 0, None: () => 1 })", 1],
    ["E.A(1).matchExhaustive({ A: (n) => n })", 1],
    ["E.B().matchExhaustive({ A: () => 0 })", noArm],
    ["E.B(1).matchExhaustive({ A: () => 0 }, (rest) => rest)", live.B(1)],
    ["match({ tag: 'A', data: 1 }, { A: (n, self) => [n, self.tag] })", [1, "A"]],
    ["match({ tag: 'B' }, { A: () => 0 })", noArm],
    ["match({ tag: 'toString' }, { A: () => 0, _: (rest) => rest.tag })", "toString"],
    ["match({ tag: '_', data: 1 }, { _: (rest) => rest.tag })", "_"],
    ["match({ tag: '' }, { _: () => 1 })", 1],
    ["match(null, { _: () => 0 })", "Error: match expected { tag, data }, got null"],
    ["match('', { _: () => 0 })", 'Error: match expected { tag, data }, got ""'],
    ["match(1, { 1: () => 0, _: () => 0 })", "Error: match expected { tag, data }, got 1"],
    ["match(E[404](), { 0x194: () => 1, _: () => 0 })", 1],
    ["E['\\u2028\"\\u2029']().match({ '\\u2028\"\\u2029': () => 1, _: () => 0 })", 1],

    // Strangers
    ["stranger.match({ A: (n) => n, _: () => 0 })", [true, "A,_", 9]],
    [
      "({ matchExhaustive: (a, f) => [a.A(), f()] }).matchExhaustive({ A: () => 1 }, () => 2)",
      [1, 2],
    ],
    ["AsyncResult.from(Promise.resolve(Ok(1))).match({ Ok: (n) => n + 1, Err: () => 0 })", 2],
    ["'a[b'.match({ toString: () => 'b' }).index", 2],
    ["Object.assign(E.A(), { match: () => 'own' }).match({ A: () => 0 })", "own"],
    ["Object.assign(Object.create(null), { match: () => 1 }).match({ A: () => 0 })", 1],
    ["Object.create(stranger).match({ A: (n) => n })", [false, "A", 9]],
    ["IronEnum().match({ A: () => 0 }).tag", "match"],
    ["null?.match({ A: () => 0 })", undefined],
    ["undefined?.a?.match({ A: () => 0 })", undefined],
    ["E.A(1)?.match({ A: (n) => n })", 1],
    ["E.A().match({ A: () => null })?.a.b", undefined],

    // Arms that are names
    ["E.A(1).match({ B: () => 0, A: Array.of, C: Ok })", [1, live.A(1)]],
    ["E.B(1).match({ A: () => 0, _: Array.of })", [live.B(1)]],
    ["Ok(1).match({ Ok, Err: () => 0 }).data", 1],
    ["E.B().match({ A: Ok, B: undefined, _: () => 1 })", 1],
    ["E.B().match({ B: undefined, A: () => 1 })", noArm],
    ["match(E.A(1), { A: Array.of, _: () => 0 })", [1, live.A(1)]],
    ["match(E.A(1), { B: undefined, A: (n) => n })", 1],
    ["match(E.B(), { B: undefined, _: () => 1 })", 1],
    ["stranger.match({ Ok, A: String, B: () => 0 })", [true, "Ok,A,B", "9"]],
    ["E.A().match({ A: () => 0, B: absent })", "ReferenceError: absent is not defined"],

    // Parameters
    ["E.A({ a: 1, b: 2 }).match({ A: ({ a, b: c }) => ({ a, c, b: a }) })", { a: 1, c: 2, b: 1 }],
    ["E.A([1, 2]).match({ A: ([a, ...more]) => [more, a] })", [[2], 1]],
    ["E.A({ k: 1, j: 2 }).match({ A: ({ k, ...more }) => more })", { j: 2 }],
    ["E.A({ Ok: 1 }).match({ A: ({ [Ok(0).tag]: n }) => Ok(n).data })", 1],
    [
      "E.A('length').match({ A: (length) => ['ab'.length, 'abc'[length], { [length]: 1 }] })",
      [2, 3, { length: 1 }],
    ],
    ["E.A({}).match({ A: ({ a = 1 }) => a })", 1],
    ["E.A().match({ A: (a = 1) => a })", 1],
    ["E.A(1).match({ A: (...all) => all })", [1, live.A(1)]],
    ["E.A(1).match({ _: (...all) => all })", [live.A(1)]],
    ["E.A(1).match({ A: (a, b, log) => typeof log })", "undefined"],
    ["E.A(1).match({ _: (a, log) => typeof log })", "undefined"],
    ["E.A(1).match({ A: (E) => ++E }) + E.A(1).data", 3],
    ["E.A(1).match({ A: (__proto__) => Object.keys({ __proto__ }) })", ["__proto__"]],
    ["E.A(1).match({ A: ($m0, $m$m0) => [$m0, $m$m0.tag] })", [1, "A"]],

    // Bodies
    ["E.A().match({ A: () => { for (;;) if (E) return; else return 1 } })", undefined],
    ["E.A().match({ A: () => { return (() => { return 1 })() + 1 } })", 2],
    [
      "E.A().match({ A: () => { try { return 1 } finally { do try { return 2 } finally { break } while (0) } } })",
      1,
    ],
    ["E.A().match({ A: () => {}, B: () => 1 })", undefined],
    ["E.A().match({ A: () => { if (!E) return 1; }, B: () => 2 })", undefined],
    ["E.A().match({ A: () => { throw new RangeError('x') } })", "RangeError: x"],
    ["E.A().match({ A: () => (1, 2) })", 2],
    ["E.A(1).match({ A(n) { return n } })", 1],
    ["E.A(1).match({ async A(n) { return await n } })", 1],
    ["E.A(1).match({ A: async (n) => n }) instanceof Promise", true],
    ["[...E.A(1).match({ *A(n) { yield n } })]", [1]],
    ["E.A(1).match({ *A(n) { yield n } }).next().value", 1],
    ["E.A(3).match({ A: function down(n) { return n && n + down(n - 1) } })", 6],
    [
      "E.A(1).match({ A: (n) => E.B(2).match({ B: (m) => E.C(3).match({ C: (n) => n * m }) + n }) })",
      7,
    ],
    ["E.A(1).match({ A: (n) => E.B(n) }).match({ B: (n) => n + 1 })", 2],
    ["E.A().match({ A: () => ({ f() { return this } }).f })()", undefined],
  ])("%s", (call, expected) => check(place(call), [expected]));

  test("evaluates its receiver once", () =>
    check(place("E.A(log(1)).match({ A: () => log(2), B: () => log(3) })"), [1, 2, 2]));

  test.each([
    ["E.B()", 2],
    ["stranger", [true, "A,B,C", "9"]],
  ])("reads each named arm once, in order, for %s", (receiver, result) =>
    check(
      `const arms = new Proxy({}, { get: (_, key) => log(key) && String });
      ${place(`(log(1), ${receiver}).match({ A: arms.a, B: () => 2, C: arms.c })`)}`,
      [1, "a", "c", result],
    ),
  );

  test("reads the payload, even for an arm that takes none", () =>
    check(place("match({ tag: 'A', get data() { log(1) } }, { A: () => 2 })"), [1, 2]));

  test("reads only `match` from a proxy, and only once", () =>
    check(
      `const method = new Proxy(() => 1, { get: (_, key) => log(key) });
      const proxy = new Proxy({}, { get: (_, key) => log(key) && method });
      ${place("proxy.match({ A: () => 0 })")}`,
      ["match", 1],
    ));

  test("is not fooled by a prototype that has every property", () =>
    check(
      `const all = () => 1, value = Object.create(new Proxy({}, { get: () => all }));
      ${place("value.match({ _: () => 0 })")}`,
      [1],
    ));

  test.each(["null", "({})", "({ match: 1 })"])("throws a TypeError on %s", async (receiver) => {
    for (const code of forms(place(`${receiver}.match({ _: () => 0 })`))) {
      expect((await outcome(code))[0]).toStartWith("TypeError");
    }
  });

  test("does not ask our own value's method", async () => {
    const [, compiled] = forms(place("value.match({ A: (n) => n })"));
    const prototype = Object.create(live.A(1), { match: { value: () => "asked" } });
    expect(await outcome(compiled, { value: Object.create(prototype) })).toEqual([1]);
  });
});

test.each([
  [
    "this and arguments",
    "return (function () { return E.A().match({ A: () => [this, arguments[0]] }) }).call(1, 2)",
    [[1, 2]],
  ],
  [
    "this in an operand",
    "return (function () { return [E.A().match({ A: () => this })] }).call(1)",
    [[1]],
  ],
  ["await", "return 1 + (await E.A(await 1)).match({ A: (n) => n })", [2]],
  [
    "yield",
    "const g = (function* () { return [(yield).match({ A: (n) => n })] })(); g.next(); return g.next(E.A(1)).value",
    [[1]],
  ],
  [
    "a generator's return",
    "return (function* () { return E.A(1).match({ A: (n) => n }) })().next().value",
    [1],
  ],
  [
    "an arm's try in an async generator",
    "return (async function* () { return E.A().match({ A: () => { try { return Promise.reject('out') } catch { return 'in' } } }) })().next()",
    ["out"],
  ],
  ["an arm's var", "let a = 1; return E.A().match({ A: () => a, B: () => { { var a } } })", [1]],
  ["an arm's label", "a: { return E.A().match({ A: () => { a: { break a } return 1 } }) }", [1]],
  [
    "a function that an arm declares",
    "return E.A().match({ A: (f) => { return typeof f; function f() {} } })",
    ["function"],
  ],
  [
    "closures made in a loop",
    "const all = []; for (const n of [1, 2]) all.push(E.A(n).match({ A: (m) => () => m })); return all.map((f) => f())",
    [[1, 2]],
  ],
  [
    "classes made in a loop",
    "const all = []; for (const n of [1, 2]) all.push(E.A(n).match({ A: (m) => class { m = m } })); return all.map((C) => new C().m)",
    [[1, 2]],
  ],
  [
    "recursion",
    "const f = (n) => 0 + E.A(n).match({ A: (m) => m && f(m - 1) + m }); return f(3)",
    [6],
  ],
  [
    "no semicolons",
    "log(1)\nE.A().match({ A: () => log(2) })\nE.A().match({ A: () => E.B() }).match({ B: () => log(3) })",
    [1, 2, 3, undefined],
  ],
  [
    "a receiver that starts a statement",
    "E.A().match({ A: () => E.B() }).match({ B: () => [] }).a = log(1)",
    [1, undefined],
  ],
  [
    "an operand that starts a line",
    "log(1)\nE.A().match({ A: () => 2 }) && log(3)",
    [1, 3, undefined],
  ],
  [
    "an outer variable that an arm destructures into",
    "let b; [E.A([1]).match({ A: (a) => ([b] = a) })]; return b",
    [1],
  ],
  [
    "a shorthand arm that a later arm's getter changes",
    "let A = String; const all = { get b() { A = Array.of } }; return stranger.match({ A, B: all.b, C: () => 0 })[2]",
    ["9"],
  ],
  ["a function's name", "const f = E.A().match({ A: () => () => 1 }); return f.name", [""]],
  ["an arm's return", "E.A().match({ A: () => { return 1 } }); return 2", [2]],
  [
    "a returned match in an arm",
    "E.A().match({ A: () => E.B().match({ B: () => { return 1 } }) }); return 2",
    [2],
  ],
  [
    "a result left from an earlier turn",
    "for (const n of [1, 0]) { const r = E.A().match({ A: () => { if (n) return n } }); log(r) }",
    [1, undefined, undefined],
  ],
  [
    "a second declarator",
    "const a = log(1), b = E.A().match({ A: () => log(a + 1) }); return b",
    [1, 2, 2],
  ],
  ["the head of a loop", "for (let a = E.A().match({ A: () => 1 }); ; ) return a", [1]],
  [
    "a declaration under an if",
    "if (!E) var a = E.A().match({ A: () => 1 }); return a",
    [undefined],
  ],
  ["a property as the target", "[][log(1)] = E.A().match({ A: () => log(2) })", [1, 2, undefined]],
  ["+=", "let a = 1; a += E.A().match({ A: () => (a = 10) }); return a", [11]],
  [
    "an assignment in an expression",
    "let a; return [log(1), (a = E.A().match({ A: () => log(2) }))][1]",
    [1, 2, 2],
  ],
  [
    "an assignment that a loop repeats",
    "let a = 2; while ((a = E.A().match({ A: () => a - 1 }))) log(a)",
    [1, undefined],
  ],
  ["else", "if (!E) return E.A().match({ A: () => 1 }); else return 2", [2]],
  ["finally", "try { return E.A().match({ A: () => log(1) }) } finally { log(2) }", [1, 2, 1]],
  [
    "a switch around it",
    "switch (1) { case 1: return E.B().match({ _: () => {} }); default: return 2 }",
    [undefined],
  ],
  [
    "super",
    "return new (class extends Array { f() { return E.A().match({ A: () => super.concat(1)[0] }) } })().f()",
    [1],
  ],
  [
    "a variable that a stranger's arm reads later",
    "let a = 1; const { A } = { match: (arms) => arms }.match({ A: () => a }); a = 2; return A()",
    [2],
  ],
  [
    "a variable that a stranger's arm assigns",
    "let a = 1; ({ match: (arms) => arms }).match({ A: () => a++ }).A(); return a",
    [2],
  ],
  [
    "a stranger's arm that is made before super()",
    "return new (class extends Array { constructor() { const { A } = { match: (arms) => arms }.match({ A: () => this.push(1) }); super(); A() } })()[0]",
    [1],
  ],
  ["comments", "return E.A(1) // a\n.match({ // b\nA: (n /* c */) => // d\nn // e\n}) // f", [1]],
  [
    "text beyond ASCII",
    "log('é😀'); return E.A('😀').match({ A: (é) => é + 'ü' })",
    ["é😀", "😀ü"],
  ],
  [
    "a property named like a hazard",
    "return E.A().match({ A: () => ({ eval: 1, Object: 2 }).eval })",
    [1],
  ],
])("%s", (_, body, expected) => check(body, expected));

test.each([
  [
    "return (E.A(1) as any)!.match<number>({ A: (n?: number): number => n! } satisfies object) as number",
    1,
  ],
  [
    "return [E.A({ a: 1 }).match({ A: <T,>({ a }: { a: T }, self?: unknown) => a as typeof a })]",
    [1],
  ],
  ["return [E.A(1).match({ A: ((n: number) => <number>n) as never })]", [1]],
  ["return E.A([1]).match({ A: ([n]?: number[]) => n })", 1],
  ["return [E.A(1).match({ A<T>(n: T): T { return n } })]", [1]],
  ["let a = 0; declare function f(): void\nE.A().match({ A: () => a++ })\nreturn a", 1],
  ["const K = 1; return E.A().match({ A: () => K, B: () => { enum K { a } } })", 1],
])("TypeScript: %s", async (body, expected) => {
  const [, compiled] = forms(body, "a.ts");
  const code = new Bun.Transpiler({ loader: "ts" }).transformSync(compiled);
  expect(await outcome(code)).toEqual([expected]);
});
