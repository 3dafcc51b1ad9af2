// SvelteKit gives each entry of its `transport` hook to devalue.
import { expect, test } from "bun:test";
import { runInThisContext } from "node:vm";
import { parse, stringify, uneval } from "devalue";
import { toPlain } from "iron-enum/plain";
import { compileModule } from "svelte/compiler";
import { transport } from "./recipes/sveltekit.js";
import { replies } from "./replies.js";

const { encode, decode } = transport.IronEnum;

test("values cross as the data of a navigation", () => {
  const text = stringify(replies, { IronEnum: encode });
  expect(parse(text, { IronEnum: decode })).toStrictEqual(replies);
});

test("values cross in the script that hydrates the page", () => {
  const script = uneval(replies, (value, js) => {
    const encoded = encode(value);
    return encoded ? js`decode(${encoded})` : undefined;
  });
  expect(runInThisContext(`(decode) => ${script}`)(decode)).toStrictEqual(replies);
});

test("without the hook, devalue throws", () => {
  expect(() => stringify(replies)).toThrow("Cannot stringify arbitrary non-POJOs");
});

Bun.plugin({
  name: "runes",
  setup: (build) =>
    build.onLoad({ filter: /\.svelte\.ts$/ }, async ({ path }) => {
      const source = new Bun.Transpiler({ loader: "ts" }).transformSync(
        await Bun.file(path).text(),
      );
      return { loader: "js", contents: compileModule(source, { filename: path }).js.code };
    }),
});

test.each(replies)(
  "$state.snapshot drops the methods, and revive restores them (%#)",
  async (reply) => {
    const { snapshotsOf } = await import("./recipes/snapshot.svelte.ts");
    expect(snapshotsOf(reply)).toStrictEqual({ saved: { reply }, bare: toPlain({ reply }) });
  },
);
