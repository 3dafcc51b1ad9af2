// Svelte is reactive only under the `browser` condition, so the components run in a process of their own.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { compile } from "svelte/compiler";
import { mustRun, projectWith } from "../../support/sandbox.js";

const recipe = (name) =>
  readFileSync(new URL(`../../plain/recipes/${name}.svelte`, import.meta.url), "utf8");
const sources = {
  Upload: recipe("Upload"),
  Counter: recipe("Counter"),
  Unseen: recipe("Counter").replace("toPlain(Some({ count: 0 }))", "Some({ count: 0 })"),
};

const clickTwice = `
  import { Window } from "happy-dom";
  const window = new Window();
  const { document, Node, Element, HTMLElement, HTMLMediaElement, Text, Comment, navigator } = window;
  Object.assign(globalThis, { window, document, Node, Element, HTMLElement, HTMLMediaElement, Text, Comment });
  globalThis.navigator ??= navigator;

  const { flushSync, mount } = await import("svelte");
  mount((await import(process.argv[2])).default, { target: document.body });
  const texts = [0, 1, 2].map((clicks) => {
    if (clicks) document.querySelector("button").click();
    flushSync();
    return document.body.textContent.trim();
  });
  console.log(JSON.stringify(texts));
  await window.happyDOM.close();`;

const folder = projectWith(
  {
    "main.js": clickTwice,
    ...Object.fromEntries(
      Object.entries(sources).map(([name, source]) => [
        `${name}.js`,
        compile(source, { name }).js.code,
      ]),
    ),
  },
  ["svelte", "happy-dom"],
);

test.each([
  [
    "a template matches a value, and follows each new one",
    "Upload",
    ["Start", "More 0 sent", "More 1 sent"],
  ],
  ["$state sees a change in the payload of a plain form", "Counter", ["Add 0", "Add 1", "Add 2"]],
  ["$state does not see one in a live value", "Unseen", ["Add 0", "Add 0", "Add 0"]],
])("%s", (_, name, texts) => {
  expect(
    JSON.parse(mustRun(["node", "--conditions=browser", "main.js", `./${name}.js`], folder)),
  ).toEqual(texts);
});
