// Builds the project beside this file for production, against the packed package, and drives it in Chromium.
import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { createInterface } from "node:readline";
import { launch, open } from "../support/browser.js";
import { installed, mustRun, projectWith, root } from "../support/sandbox.js";

const modules = `${import.meta.dir}/node_modules`;
const env = {
  ...process.env,
  NODE_ENV: "production",
  NO_COLOR: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};
const folder = projectWith({});
const browser = await launch();
const server = { log: "" };

/** Nuxt's server takes port 0 for its default, so one that is free is found for it. */
function freePort() {
  using listener = Bun.listen({ hostname: "127.0.0.1", port: 0, socket: { data() {} } });
  return listener.port;
}

beforeAll(async () => {
  for (const name of readdirSync(modules).filter((name) => !name.startsWith("."))) {
    symlinkSync(`${modules}/${name}`, `${folder}/node_modules/${name}`);
  }
  cpSync(`${import.meta.dir}/project`, folder, { recursive: true });
  cpSync(`${root}/tests/plain/recipes/user.ts`, `${folder}/shared/user.ts`);
  mustRun(["node", `${modules}/nuxt/bin/nuxt.mjs`, "build"], folder, { env });

  server.child = spawn("node", [".output/server/index.mjs"], {
    cwd: folder,
    env: { ...env, NITRO_HOST: "127.0.0.1", NITRO_PORT: freePort() },
  });
  server.child.stderr.on("data", (text) => (server.log += text));
  for await (const line of createInterface({ input: server.child.stdout })) {
    server.url = line.match(/http:\/\/127[\d.:]+/)?.[0];
    if (server.url) break;
  }
  if (!server.url) throw new Error(`Nuxt's server did not start:\n${server.log}`);
});

afterAll(async () => {
  await browser.close();
  if (server.child?.kill()) await once(server.child, "exit");
});

const hydration = (page) => page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false);

/** Opens a page, and waits until a click would not be lost. */
async function visit(path) {
  const { page, errors, response } = await open(browser, server.url + path);
  const html = await response.text();
  expect(response.status(), server.log).toBe(200);
  await hydration(page);
  return { page, errors, html };
}

test("the pages, the plugin and the routes have the right types", () => {
  const vueTsc = ["node", installed("vue-tsc/bin/vue-tsc.js")];
  const checked = mustRun([...vueTsc, "-p", ".nuxt/tsconfig.app.json", "--listFiles"], folder);
  for (const file of ["pages/route.vue", "plugins/iron-enum.ts", "server/api/user.ts"]) {
    expect(checked).toContain(file);
  }
});

describe("the payload", () => {
  test("carries values and their Dates, and the components hydrate with them", async () => {
    const { page, errors, html } = await visit("/payload");
    const users = ["ada since 2020", "nobody", "banned until 2030"];
    for (const text of users) expect(html).toContain(`>${text}<`);
    expect(await page.locator("p").allTextContents()).toEqual([users[0], ...users]);

    // The browser has not run the handler again.
    await page.getByRole("button", { name: "server" }).click();
    await page.getByTitle("banned").nth(1).waitFor();
    expect(await page.locator("p").allTextContents()).toEqual([users[2], ...users]);
    expect(await page.locator("p.ok").count()).toBe(2);
    expect(errors).toEqual([]);
  });

  test("is a 500 without the reducer", async () => {
    expect((await fetch(`${server.url}/bare-payload`)).status).toBe(500);
    while (!server.log.includes("\n")) await once(server.child.stderr, "data");
    expect(server.log).toContain("Cannot stringify arbitrary non-POJOs");
  });
});

describe("a server route's reply", () => {
  test("is live on the server, after hydration, and when the browser fetches it", async () => {
    const { page, errors, html } = await visit("/route");
    expect(html).toContain(">since 2020<");
    await page.getByRole("button", { name: "since 2020" }).click();
    await page.getByRole("button", { name: "until 2030" }).waitFor();
    expect(errors).toEqual([]);
  });

  test("passes the reducer by: without toPlain and revive, it is dead and its Date is a string", async () => {
    const { page } = await visit("/bare-route");
    expect(await page.locator("p").textContent()).toBe("live: false, until: string");
  });
});

describe("a cookie", () => {
  async function reload(page) {
    const html = await (await page.reload()).text();
    await hydration(page);
    return html;
  }

  test("is live on both sides, whichever wrote it", async () => {
    const { page, errors } = await visit("/cookie");
    expect(await page.locator("p").textContent()).toBe("nobody");
    await page.getByRole("button").click();
    await page.waitForFunction(() => document.cookie.includes("Banned"));

    expect(await reload(page)).toContain(">banned until 2030<");
    expect(await page.locator("p").textContent()).toBe("banned until 2030");
    expect(errors).toEqual([]);
  });

  test.each(["%", "", '{"tag":"None"}'])("that holds %p gives way to the default", async (text) => {
    const response = await fetch(`${server.url}/cookie`, { headers: { cookie: `last=${text}` } });
    expect(await response.text()).toContain(">nobody<");
  });

  test("is dead in the browser without encode and decode", async () => {
    const { page } = await visit("/bare-cookie");
    expect(await page.locator("p").textContent()).toBe("server: true, browser: false");
  });
});
