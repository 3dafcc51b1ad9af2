// Builds the app beside this file for production, against the packed package, and drives it in Chromium.
import { afterAll, beforeAll, expect, test } from "bun:test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { createInterface } from "node:readline";
import { launch, open } from "../support/browser.js";
import { mustRun, projectWith, root } from "../support/sandbox.js";

const env = { ...process.env, NODE_ENV: "production", NO_COLOR: "1", NEXT_TELEMETRY_DISABLED: "1" };
const next = ["node", "node_modules/next/dist/bin/next"];
// Turbopack reads nothing outside its root, and the packages are links into this checkout.
const config = { cacheComponents: true, turbopack: { root: "/" }, experimental: { cpus: 1 } };
const browser = await launch();
const server = { log: "" };

beforeAll(async () => {
  const folder = projectWith(
    {
      "next.config.js": `export default ${JSON.stringify(config)};`,
      "tsconfig.json": {
        compilerOptions: {
          strict: true,
          target: "es2022",
          module: "esnext",
          moduleResolution: "bundler",
        },
      },
    },
    ["superjson", "typescript", "@types/node", "@types/react"],
  );
  for (const name of ["next", "react", "react-dom"]) {
    symlinkSync(`${import.meta.dir}/node_modules/${name}`, `${folder}/node_modules/${name}`);
  }
  cpSync(`${import.meta.dir}/app`, `${folder}/app`, { recursive: true });
  cpSync(`${root}/tests/plain/recipes/user.ts`, `${folder}/app/user.ts`);

  // The build checks the types too.
  mustRun([...next, "build"], folder, { env });
  server.child = spawn(next[0], [next[1], "start", "--hostname", "127.0.0.1", "--port", "0"], {
    cwd: folder,
    env,
  });
  server.child.stderr.on("data", (text) => (server.log += text));
  for await (const line of createInterface({ input: server.child.stdout })) {
    server.url ??= line.match(/http:\/\/127\S+/)?.[0];
    if (line.includes("Ready")) break;
  }
  if (!server.url) throw new Error(`next start did not start:\n${server.log}`);
});

afterAll(async () => {
  await browser.close();
  if (server.child?.kill()) await once(server.child, "exit");
});

test("a value crosses as a prop, and as a server action's argument and reply", async () => {
  const { page, errors, response } = await open(browser, server.url);
  expect(await response.text()).toContain(">ada since 2020<");
  // A click before hydration would be lost.
  await page.waitForFunction(() => document.querySelector("button").onclick);
  for (const text of ["banned until 2030", "nobody", "ada since 2020"]) {
    await page.getByRole("button").click();
    await page.getByRole("button", { name: text }).waitFor();
  }
  expect(errors).toEqual([]);
});

test("a value from either cache is live on the first request and on later ones", async () => {
  const users = "ada since 2020, nobody, banned until 2030";
  for (let request = 0; request < 3; request++) {
    const { page, errors } = await open(browser, `${server.url}/cached`);
    expect(await page.locator("main p").textContent()).toBe(`${users}, ${users}`);
    expect(await page.locator("output").textContent()).toBe("6");
    expect(errors).toEqual([]);
  }
});

test('without toPlain, a value from "use cache" fails the page', async () => {
  // The status is sent before the data is read.
  const { page } = await open(browser, `${server.url}/bare-cache`);
  await page.getByText("A server error occurred").waitFor();
  while (!server.log.includes("digest")) await once(server.child.stderr, "data");
  expect(server.log).toContain("Only plain objects");
});

test("without toPlain, a prop loses its methods in silence", async () => {
  const { page, errors } = await open(browser, `${server.url}/bare`);
  expect(await page.locator("p").textContent()).toBe("Err, live: false");
  expect(errors).toEqual([]);
});
