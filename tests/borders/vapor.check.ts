// The Vue components, in the templates of Vapor components, on Vue 3.6 in Chromium.
import { afterAll, describe, expect, test } from "bun:test";
import { compileScript, parse } from "vue/compiler-sfc";
import { checkoutWith } from "../oldest/checkout.js";
import { launch, open } from "../support/browser.js";
import { bunTest, run } from "../support/sandbox.js";
import { bundle } from "./bundle.js";

const browser = await launch();
afterAll(() => browser.close());

const twoSlots = `
  <template #Ok="{ n }"><p>ok {{ n }}</p></template>
  <template #Err="{ n }"><p>err {{ n }}</p></template>`;

const templates = {
  payload: `<AnyMatch :of="value"><template #Ok="data"><p>{{ read(data) }}</p></template></AnyMatch>`,
  exhaustive: `<AnyAll :of="value"><template #Ok="data"><p>{{ read(data) }}</p></template></AnyAll>`,
  match: `<Match :on="value"><template #Ok="{ data }"><p>{{ read(data) }}</p></template></Match>`,
  fallback: `<AnyMatch :of="value" #default="other"><p>{{ read(other.unwrap()) }}</p></AnyMatch>`,
  variants: `
    <AnyMatch :of="value">
      <template #Ok="items"><p v-for="item in items" :key="item">{{ item }}</p></template>
      <template #Err="why">{{ why }}</template>
      <template #Some="{ user }"><p>{{ user.name }}</p></template>
    </AnyMatch>`,
  nested: `
    <AnyMatch :of="value">
      <template #Ok="inner">
        <AnyMatch :of="inner">
          <template #Some="text"><p>{{ text }} {{ inner.isSome() }}</p></template>
          <template #None><p>none</p></template>
        </AnyMatch>
      </template>
    </AnyMatch>`,
  conditional: `
    <AnyMatch :of="value">
      <template v-if="value.data.n > 1" #Ok="{ n }"><p>many {{ n }}</p></template>
      <template v-else #Ok="{ n }"><p>one {{ n }}</p></template>
    </AnyMatch>`,
  form: `<AnyMatch :of="value"><template #Ok="draft"><input v-model="draft.name"></template></AnyMatch>`,
  attribute: `<AnyMatch :of="value" class="outer">${twoSlots}</AnyMatch>`,
  transition: `<Transition><AnyMatch :of="value">${twoSlots}</AnyMatch></Transition>`,
  kept: `<KeepAlive><AnyMatch :of="value">${twoSlots}</AnyMatch></KeepAlive>`,
  keptByTag: `<KeepAlive><AnyMatch :of="value" :key="value.tag">${twoSlots}</AnyMatch></KeepAlive>`,
};

function componentOf(template, ssr) {
  const { descriptor } = parse(`
    <script setup vapor>
    import { IronEnum } from "iron-enum";
    import { createEnumMatch, createEnumMatchExhaustive, Match } from "iron-enum/vue";
    defineProps(["value", "read"]);
    const AnyMatch = createEnumMatch(IronEnum());
    const AnyAll = createEnumMatchExhaustive(IronEnum());
    </script>
    <template>${template}</template>`);
  return compileScript(descriptor, { id: "test", inlineTemplate: true, templateOptions: { ssr } })
    .content;
}

const vaporTemplates = {
  name: "templates",
  setup(build) {
    build.onResolve({ filter: /^template:/ }, ({ path }) => ({ path, namespace: "template" }));
    build.onLoad({ filter: /./, namespace: "template" }, ({ path }) => ({
      contents: componentOf(templates[path.split(":")[1]], path.endsWith(":ssr")),
      resolveDir: import.meta.dir,
    }));
  },
};

const names = Object.keys(templates);
const app = `
  import { Err, None, Ok, Some } from "iron-enum";
  import { createSSRApp, createVaporApp, createVaporSSRApp, nextTick, ref, shallowRef, vaporInteropPlugin } from "vue";
  import { renderToString } from "vue/server-renderer";
  import variantsOnServer from "template:variants:ssr";
  ${names.map((name) => `import ${name} from "template:${name}";`).join("\n")}

  /** Shows each value in turn. Gives each text, with a "+" if its first element is a new one. */
  async function show(name, values, { read = String, hold = shallowRef, html } = {}) {
    const value = hold(values[0]);
    const host = document.body.appendChild(document.createElement("div"));
    const props = { value: () => value.value, read: () => read };
    host.innerHTML = html ?? "";
    let first = host.firstElementChild;
    (html ? createVaporSSRApp : createVaporApp)({ ${names} }[name], props).use(vaporInteropPlugin).mount(host);
    if (!html) first = host.firstElementChild;
    const texts = [];
    for (const next of values) {
      if (typeof next === "function") next(value.value);
      else value.value = next;
      await nextTick();
      texts.push((host.firstElementChild === first ? "" : "+") + host.textContent);
      first = host.firstElementChild;
    }
    return texts;
  }
  const htmlOf = (value) => renderToString(createSSRApp(variantsOnServer, { value }));
  Object.assign(window, { show, htmlOf, ref, Err, None, Ok, Some });`;

describe.each(["development", "production"])("in a %s build", async (mode) => {
  const script = await bundle(app, {
    format: "iife",
    plugins: [vaporTemplates],
    // The built package would find the Vue that is installed beside it.
    alias: {
      vue: `${import.meta.dir}/node_modules/vue/dist/vue.runtime.esm-bundler.js`,
      "vue/server-renderer": "@vue/server-renderer",
    },
    absWorkingDir: import.meta.dir,
    define: {
      "process.env.NODE_ENV": `"${mode}"`,
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });
  const { page, errors } = await open(browser, "about:blank");
  await page.addScriptTag({ content: script });

  /** Runs a function in the page, where Vue must find nothing to warn of. */
  async function inPage(script, argument) {
    const result = await page.evaluate(script, argument);
    expect(errors.splice(0)).toEqual([]);
    return result;
  }

  describe.each(["payload", "exhaustive", "match", "fallback"])("the template %s", (name) => {
    test("gets each payload that is no plain object as it is", async () => {
      const wrong = await inPage(async (name) => {
        class Point {
          #x = 1;
          get x() {
            return this.#x;
          }
        }
        const primitives = ["why", "", 0, NaN, false, 1n, Symbol("s"), null, undefined];
        const payloads = [
          ...primitives,
          [1, 2],
          [],
          new Date(0),
          new Map(),
          new Error(),
          new Point(),
          () => {},
        ];
        const indexOf = (data) => payloads.findIndex((payload) => Object.is(payload, data));
        const texts = await show(
          name,
          payloads.map((data) => Ok(data)),
          { read: indexOf },
        );
        return texts.filter((text, index) => text.replace("+", "") !== `${index}`);
      }, name);
      expect(wrong).toEqual([]);
    });

    test("keeps its DOM for a new plain object, whose key, ref and class are its own", async () => {
      const payloads = [
        { key: 1, ref: "a", class: ["x"], style: { top: 0 } },
        { key: 2, class: 3 },
      ];
      const texts = await inPage(
        ([name, payloads]) =>
          show(
            name,
            payloads.map((data) => Ok(Object.freeze(data))),
            { read: JSON.stringify },
          ),
        [name, payloads],
      );
      expect(texts).toEqual(payloads.map((data) => JSON.stringify(data)));
    });
  });

  test("a new primitive remounts a payload's slot, but not Match's or the default one", async () => {
    const textsOf = (name) => inPage((name) => show(name, [Ok(1), Ok(1), Ok(2)]), name);
    expect(await textsOf("payload")).toEqual(["1", "1", "+2"]);
    expect(await textsOf("match")).toEqual(["1", "1", "2"]);
    expect(await textsOf("fallback")).toEqual(["1", "1", "2"]);
  });

  test("a payload may change its kind", async () => {
    const texts = await inPage(() =>
      show("payload", [Ok({ n: 1 }), Ok(null), Ok({ n: 2 }), Ok([3]), Ok(Some(4))], {
        read: JSON.stringify,
      }),
    );
    expect(texts).toEqual(['{"n":1}', "+null", '+{"n":2}', "+[3]", '+{"tag":"Some","data":4}']);
  });

  test("each variant has its slot, and none sees another's payload", async () => {
    const texts = await inPage(() =>
      show("variants", [
        Ok(["a", "b"]),
        Some({ user: { name: "ada" } }),
        Err("why"),
        None(),
        Ok(["c"]),
      ]),
    );
    expect(texts).toEqual(["ab", "+ada", "+why", "", "+c"]);
  });

  test("a payload that is a value keeps its methods, and can be matched in turn", async () => {
    const texts = await inPage(() => show("nested", [Ok(Some("a")), Ok(Some("b")), Ok(None())]));
    expect(texts).toEqual(["a true", "+b true", "+none"]);
  });

  test("another template for the variant takes over", async () => {
    const texts = await inPage(() =>
      show(
        "conditional",
        [1, 2, 3, 1].map((n) => Ok({ n })),
      ),
    );
    expect(texts).toEqual(["one 1", "+many 2", "many 3", "+one 1"]);
  });

  test("a change inside a reactive payload shows, and keeps the DOM", async () => {
    const texts = await inPage(() =>
      show("variants", [Ok(["a"]), ({ data }) => data.push("b")], { hold: ref }),
    );
    expect(texts).toEqual(["a", "ab"]);
  });

  test("v-model writes to the latest payload", async () => {
    await inPage(() => {
      window.drafts = [Ok({ name: "a" }), Ok({ name: "b" })];
      return show("form", drafts);
    });
    await page.getByRole("textbox").fill("typed");
    expect(await inPage(() => drafts.map(({ data }) => data.name))).toEqual(["a", "typed"]);
  });

  test("the server's HTML is hydrated, whatever the slot holds", async () => {
    const texts = await inPage(async () => {
      const texts = [];
      for (const value of [
        Ok(["a", "b"]),
        Some({ user: { name: "ada" } }),
        Err("why"),

        None(),
      ]) {
        texts.push(await show("variants", [value, Ok(["next"])], { html: await htmlOf(value) }));
      }
      return texts;
    });
    expect(texts).toEqual(["ab", "ada", "why", ""].map((text) => [text, "+next"]));
  });

  const okErrOk = (name) => show(name, [Ok({ n: 1 }), Err({ n: 2 }), Ok({ n: 3 })]);

  test.each([
    ["kept", undefined],
    ["attribute", "Extraneous non-props attributes"],
    ["transition", "cannot be animated"],
  ])("the template %s shows each variant, but not as a branch of v-if", async (name, warning) => {
    expect(await page.evaluate(okErrOk, name)).toEqual(["ok 1", "+err 2", "+ok 3"]);
    const warned = warning && mode === "development";
    expect(errors.splice(0)[0]).toEqual(warned ? expect.stringContaining(warning) : undefined);
  });

  test("with the tag as its key, KeepAlive keeps each variant", async () => {
    const [texts, isKept] = await inPage(async () => {
      const seen = [];
      const look = () => seen.push(document.body.lastChild.querySelector("p"));
      const steps = [Ok({ n: 1 }), look, Err({ n: 2 }), Ok({ n: 3 }), look];
      return [await show("keptByTag", steps), seen[0] === seen[1]];
    });
    expect([texts.at(-1), isKept]).toEqual(["ok 3", true]);
  });
});

test("the components' own tests pass on Vue 3.6 too", () => {
  const checkout = checkoutWith({ vue: `${import.meta.dir}/node_modules/vue` });
  const { status, output } = run([...bunTest, "./tests/vue/"], checkout);
  expect(status, output).toBe(0);
});
