import "../support/dom.js";
import { expect } from "bun:test";
import { Option, Result } from "iron-enum";
import { Job } from "../enum/job.js";

// Bun would run a static import of Vue, which is CommonJS, before dom.ts.
export const vue = await import("vue");
const { createApp, createSSRApp, ref } = vue;
const { renderToString } = await import("vue/server-renderer");
const { createEnumMatch, createEnumMatchExhaustive, Match } = await import("iron-enum/vue");

export const components = {
  Match,
  JobMatch: createEnumMatch(Job),
  JobAll: createEnumMatchExhaustive(Job),
  ResultAll: createEnumMatchExhaustive(Result()),
  OptionMatch: createEnumMatch(Option()),
};

/** An app with a real template, which records every warning and error. */
function appOf(create, template, { value, faults }, more) {
  const app = create({
    components: { ...components, ...more },
    template: `<div>${template}</div>`,
    setup: () => ({ value }),
  });
  app.config.warnHandler = (warning) => faults.push(warning);
  app.config.errorHandler = (error) => faults.push(error.message);
  return app;
}

export async function onClient(template, initial, more) {
  const view = { value: ref(initial), faults: [], element: document.createElement("div") };
  document.body.replaceChildren(view.element);
  appOf(createApp, template, view, more).mount(view.element);
  return view;
}

export async function hydrated(template, initial, more) {
  const view = { value: ref(initial), faults: [], element: document.createElement("div") };
  view.element.innerHTML = await renderToString(appOf(createSSRApp, template, view, more));
  const fromServer = view.element.textContent;
  appOf(createSSRApp, template, view, more).mount(view.element);
  expect(view.element.textContent).toBe(fromServer);
  return view;
}

export const bothMounts = [
  ["on the client", onClient],
  ["rendered on the server, then hydrated", hydrated],
];
