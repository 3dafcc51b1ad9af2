// Random programs, full of matches in every position, that log what they evaluate.
import * as fc from "fast-check";

/** What a program can match, made of the globals that `random.check.ts` gives it. */
const receivers = (data) => [
  `E.A(${data})`,
  `E.B(${data})`,
  `E.C(${data})`,
  `Ok(${data})`,
  `Err(${data})`,
  `Some(${data})`,
  `reactive(E.A(${data}))`,
  `reactive(Err(${data}))`,
  `common.IronEnum().B(${data})`,
  `common.Ok(${data})`,
  `unmarked("A", ${data})`,
  `trueMyth.ok(${data})`,
  `trueMyth.err(${data})`,
  `spy(${data})`,
];

/** Writes a program. Each choice comes from `random`, a list of whole numbers. */
function write(random, isTyped) {
  let cursor = 0;
  const below = (bound) => random[cursor++ % random.length] % bound;
  const pick = (...choices) => choices[below(choices.length)];
  const choose = (...makers) => pick(...makers)();
  const typed = (syntax) => (isTyped ? pick("", syntax) : "");

  // `pause` is how the enclosing function waits, if it can. Nearly all variables are `a` or `b`, so
  // that they shadow each other all the time.
  const leaf = () =>
    pick(
      "a",
      "b",
      "a",
      "b",
      `log(${cursor})`,
      "log(a)",
      "outer",
      "this.n",
      "arguments[0]",
      "(b = a)",
      "({ a }).a",
    );

  function expression(depth, pause) {
    if (depth <= 0) return leaf();
    const inner = () => expression(depth - 1, pause);
    return choose(
      leaf,
      () => call(depth, pause),
      () => call(depth, pause),
      () => call(depth, pause),
      () => `[${inner()}, ${inner()}]`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `log(${inner()})`,
      () => `[outer < outer, outer ${pick(">", ">>", ">=")} ${call(depth, pause)}]`,
      () => `(${pick("typeof", "void", "!", "-")} ${call(depth, pause)})`,
      () => `(${call(depth, pause)} ${pick("in {}", "instanceof Array")})`,
      () => `(${inner()}${typed(pick(" as any", " satisfies unknown"))})${typed("!")}`,
      () => `later(() => ${expression(depth - 1)})`,
      () => `((a = ${expression(depth - 1)}) => ${expression(depth - 1)})()`,
      () => (pause ? `(${pause} ${inner()})` : inner()),
    );
  }

  function statement(depth, pause) {
    if (depth <= 0) return `${pick("return ", "a = ", "b = ")}log(${leaf()});`;
    const value = () => expression(depth, pause);
    const inner = () => statement(depth - 1, pause);
    return choose(
      () => `return ${call(depth, pause)};`,
      () => `return ${value()};`,
      () => `{ log(0)\n${call(depth, pause).replace(/^\(/, ";(")} }`,
      () => `a = ${value()};`,
      () => `b = ${call(depth, pause)};`,
      () => `{ const c = ${call(depth, pause)}\nlog(c) }`,
      () => `try { ${inner()} } catch (b) { b = String(b); ${inner()} }`,
      () => `{ const c = ${value()}; { let a = c; ${inner()} } }`,
      () => `{ const d = ${call(depth, pause)}; let a = 3; ${inner()} }`,
      () => `if (${value()}) ${inner()} else ${inner()}`,
      () => `if (${value()}) ${inner()} else ${call(depth, pause)};`,
      () => `do ${call(depth, pause)}; while (again());`,
      () => `do ${call(depth, pause)} && log(1); while (again());`,
      () => `switch (outer) { case ${call(depth, pause)}: default: ${inner()} }`,
      () => `{ ${typed("declare function f(): void\n")}${inner()} }`,
      () => `for (let b of [1, 2]) ${inner()}`,
      () => `try { ${inner()} } catch (b) { log(String(b)); } finally { log("finally"); }`,
      () => pick("var outer;", `if (log(a) === 2) throw new Error("at ${cursor}");`),
    );
  }

  function arm(tag, depth) {
    const parameters = pick(
      "",
      `{ a }${typed(": { a: unknown }")}`,
      "{ a: b }",
      "{ a, b }",
      "{ a, z: b = log(a) }",
      `a${typed("?: number")}`,
      `a${typed(": Array<number>")}, b`,
      "...a",
    );
    const block = (pause) => `{ ${statement(depth, pause)} ${statement(depth - 1, pause)} }`;
    return choose(
      () => `${tag}: ${typed("<T>")}(${parameters})${typed(": unknown")} => ${expression(depth)}`,
      () => `${tag}: (${parameters}) => ${expression(depth)}`,
      () => `${tag}: (${parameters}) => ${block()}`,
      () => `${tag}: (${parameters}) => ${block()}`,
      () => `${tag}: async (${parameters}) => { try ${block("await")} catch {} }`,
      () => `${tag}: ${pick("log", "Array.of", "undefined")}`,
      () => `${tag}: function (${parameters}) { return log(a); }`,
      () => `"${tag}"(${parameters}) { return [a, log(b)]; }`,
    );
  }

  function call(depth, pause) {
    const data = `{ a: ${expression(depth - 2, pause)}, b: ${below(3)} }`;
    const form = below(10);
    const tags = ["A", "B", "_", "Ok", "Err", "Some"].filter((tag) =>
      tag === "_" ? form !== 0 && below(8) > 0 : below(3) > 0 || (form > 3 && /Ok|Err/.test(tag)),
    );
    const arms = `{ ${tags.map((tag) => arm(tag, depth - 1 - below(2))).join(", ")} }`;
    const [ours, any] = [pick(...receivers(data).slice(0, 10)), pick(...receivers(data))];
    if (form === 0) return `${ours}.matchExhaustive(${arms}${pick("", ", (a) => log(a.tag)")})`;
    if (form === 1) return `match(${pick(ours, `{ tag: "A", data: ${data} }`, "a")}, ${arms})`;
    if (form === 2) return `(${pick(ours, "null", "void 0")})?.match(${arms})`;
    if (form === 3) return `${ours}.match(${arms})`;
    if (form === 4) return `settle(AsyncResult.from(Promise.resolve(Ok(${data}))).match(${arms}))`;
    if (form === 5 && pause) return `(${pause} ${ours}).match(${arms})`;
    if (form === 6) return `(log(0), ${any}).match(${arms})`;
    return `${any}.match${typed("<unknown>")}(${arms})`;
  }

  const [keyword, pause] = pick(
    ["function"],
    ["async function", "await"],
    ["function*", "yield"],
    ["async function*", "yield"],
  );
  const body = `${statement(3, pause)} return ${call(3, pause)};`;
  return `const outer = 5; return drive((${keyword} (a, b) { ${body} }).call({ n: 7 }, 1, 2));`;
}

const choices = fc.noBias(fc.array(fc.nat(720_719), { minLength: 499, maxLength: 499 }));

export const programs = fc.noShrink(choices.map((random) => write(random, false)));
export const typedPrograms = fc.noShrink(choices.map((random) => write(random, true)));
