// CSS transitions between variants, and between pages that are rooted in a match, in Chromium.
import { afterAll, describe, expect, test } from "bun:test";
import { build } from "esbuild";
import { launch, open } from "../support/browser.js";
import { installed, root } from "../support/sandbox.js";

const browser = await launch();
afterAll(() => browser.close());

// A transition lasts until the test ends it, so nothing here depends on timing.
const style = `
  .v-enter-active, .v-leave-active { transition: opacity 1000s }
  .v-enter-from, .v-leave-to { opacity: 0 }`;

const html = `<!doctype html><link rel="icon" href="data:,"><style>${style}</style><main></main>`;
const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  fetch: () => new Response(html, { headers: { "content-type": "text/html" } }),
});
afterAll(() => server.stop(true));

/** What is on screen once each transition has begun, such as "first leaving, second entering". */
async function screenOf(page) {
  await page.waitForFunction(() => !document.querySelector(".v-enter-from, .v-leave-from"));
  return page.evaluate(() =>
    [...document.querySelectorAll("p")]
      .map((p) => {
        const motion = p.matches(".v-leave-to") ? " leaving" : " entering";
        return p.textContent + (p.getAnimations().length ? motion : "");
      })
      .sort()
      .join(", "),
  );
}

const finishTransitions = () =>
  Promise.all(
    document.getAnimations().map((animation) => {
      const { target } = animation.effect;
      const ended = new Promise((done) => target.addEventListener("transitionend", done));
      animation.finish();
      return ended.then(() => new Promise((done) => setTimeout(done)));
    }),
  );

describe.each(["development", "production"])("in a %s build", async (mode) => {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dir}/transition-app.js`],
    bundle: true,
    write: false,
    alias: {
      // This build of Vue compiles templates. The router must get the same one.
      vue: installed("vue/dist/vue.esm-bundler.js"),
      "iron-enum": `${root}/dist/index.js`,
      "iron-enum/vue": `${root}/dist/vue/index.js`,
    },
    define: {
      "process.env.NODE_ENV": `"${mode}"`,
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });

  /** Opens one of the app's templates. `act` runs a script, and gives each screen until all is still. */
  async function start(name) {
    const { page, errors } = await open(browser, server.url.href);
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(errors).toEqual([]);
    await page.evaluate(`start("${name}")`);
    expect([await screenOf(page), errors]).toEqual(["first", []]);
    const act = async (script) => {
      await page.evaluate(script);
      const screens = [await screenOf(page)];
      while (/leaving|entering/.test(screens.at(-1))) {
        await page.evaluate(finishTransitions);
        screens.push(await screenOf(page));
      }
      expect(errors).toEqual([]);
      return screens;
    };
    return { page, act, errors };
  }

  test.each([
    ["together", ["changed leaving, second entering", "second"]],
    ["group", ["changed leaving, second entering", "second"]],
    ["out-in", ["changed leaving", "second entering", "second"]],
    ["in-out", ["changed, second entering", "changed leaving, second", "second"]],
  ])("%s: a new variant is animated, and a new payload is not", async (name, screens) => {
    const { act } = await start(name);
    expect(await act(`show("First", "changed")`)).toEqual(["changed"]);
    expect(await act(`show("Second", "second")`)).toEqual(screens);
  });

  test("a variant that comes in mid-transition is the one that stays", async () => {
    const { page, act } = await start("out-in");
    await page.evaluate(`show("Second", "second")`);
    expect(await screenOf(page)).toBe("first leaving");
    expect(await act(`show("First", "again")`)).toEqual([
      "first leaving",
      "again entering",
      "again",
    ]);
  });

  test("KeepAlive inside the transition keeps a variant's state", async () => {
    const { page, act } = await start("kept");
    await page.getByText("first").click();
    expect(await act(`show("Second", "second")`)).toEqual([
      "first! leaving",
      "second entering",
      "second",
    ]);
    expect(await act(`show("First", "back")`)).toEqual([
      "second leaving",
      "back! entering",
      "back!",
    ]);
  });

  test("the router leaves a page that is rooted in a match, and returns to it", async () => {
    const { act } = await start("router");
    expect((await act(`show("Second", "second")`)).at(-1)).toBe("second");
    expect(await act(`visit("/about")`)).toEqual(["second leaving", "about entering", "about"]);
    expect(await act(`visit("/")`)).toEqual(["about leaving", "second entering", "second"]);
  });

  test("the router leaves a page whose variant is bare text", async () => {
    const { page, act, errors } = await start("router");
    await page.evaluate(`show("Bare", "loading")`);
    await screenOf(page);
    await page.evaluate(finishTransitions);
    await page.getByText("loading").waitFor();
    expect(errors.splice(0).filter((text) => !text.includes("cannot be animated"))).toEqual([]);
    expect(await act(`visit("/about")`)).toEqual(["about entering", "about"]);
  });
});
