// Drives the example app in Chromium.
import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { launch, open } from "../support/browser.js";
import { mustRun, root } from "../support/sandbox.js";

const app = `${root}/examples/app`;
const vite = `${app}/node_modules/vite/bin/vite.js`;
const browser = await launch();
afterAll(() => browser.close());

/** Starts one of Vite's servers for the tests of a `describe`. */
function serve(mode, flags) {
  const server = {};
  beforeAll(async () => {
    if (mode === "preview") mustRun(["node", vite, "build", ...flags], app);
    server.child = spawn("node", [vite, mode, ...flags, "--host", "127.0.0.1"], {
      cwd: app,
      env: { ...process.env, NO_COLOR: "1" },
    });
    for await (const line of createInterface({ input: server.child.stdout })) {
      server.url = line.match(/http:\/\/127\S+/)?.[0];
      if (server.url) return;
    }
    throw new Error(`vite ${mode} did not start`);
  });
  afterAll(async () => {
    server.child.kill();
    await once(server.child, "exit");
  });
  return server;
}

describe.each([
  ["preview", "plain"],
  ["dev", "plain"],
  ["preview", "compiled"],
  ["dev", "compiled"],
])("on Vite's %s server, %s", (mode, form) => {
  const server = serve(mode, form === "compiled" ? ["--mode", form] : []);

  test("the matches are branches only in the compiled app", async () => {
    const { page } = await open(browser, server.url);
    const scripts =
      mode === "dev"
        ? ["/src/ReactScreen.tsx", "/src/SolidScreen.tsx"]
        : [await page.locator("script[src]").getAttribute("src")];
    const texts = await Promise.all(
      scripts.map(async (path) => (await fetch(new URL(path, server.url))).text()),
    );
    expect(texts.join().match(/\.\$\$match ?===/g) ?? []).toHaveLength(form === "compiled" ? 2 : 0);
  });

  test.each(["vue", "react", "solid"])("%s shows every state", async (framework) => {
    const { page, errors } = await open(browser, server.url);
    const card = page.locator(`#${framework}`);

    // Each request is held until the loading state has been seen.
    await page.route("**/api/crates", async (route) => {
      await card.getByRole("status").waitFor();
      await route.continue();
    });

    await card.getByRole("button", { name: "Load crates" }).click();
    expect(await card.getByRole("alert").textContent()).toBe("The registry is busy.");
    await card.getByRole("button", { name: "Retry" }).click();
    await card.getByRole("list").waitFor();
    expect(await card.locator("li").count()).toBe(3);
    expect(await card.locator("li small").last().textContent()).toBe("Templates for <b>markup</b>");
    expect(await card.locator("b, button, p").count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test("a reply that is no JSON is an error state, not an exception", async () => {
    const { page, errors } = await open(browser, server.url);
    await page.route("**/api/crates", (route) => route.fulfill({ body: "<html>" }));
    await page.locator("#react button").click();
    expect(await page.getByRole("alert").textContent()).toBe("The server did not answer.");
    expect(errors).toEqual([]);
  });

  if (mode === "preview") {
    test("the built app runs under a policy that forbids eval", async () => {
      const { response } = await open(browser, server.url);
      expect(response.headers()["content-security-policy"]).toBe(
        "default-src 'self'; img-src data:",
      );
    });
  }
});
