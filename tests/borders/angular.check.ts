// Compiles the components with Angular's compiler and strict templates, and runs them in Chromium.
import { afterAll, describe, expect, test } from "bun:test";
import { readFileSync, symlinkSync } from "node:fs";
import { basename } from "node:path";
import { createCompilerHost, NgtscProgram, readConfiguration } from "@angular/compiler-cli";
import ts from "typescript";
import { launch, open } from "../support/browser.js";
import { projectWith, strictOptions } from "../support/sandbox.js";
import { bundle } from "./bundle.js";

const recipe = (name) => readFileSync(`${import.meta.dir}/recipes/${name}.ts`, "utf8");
const [status, form] = [recipe("angular-status"), recipe("angular-form")];

const folder = projectWith({
  "job.ts": recipe("job"),
  "status.ts": status,
  "form.ts": form,
  "bare-form.ts": form.replace(/toPlain\((.*)\)\);/, "$1);").replace("nick-form", "bare-form"),
  "missing-case.ts": status.replace(/@case \("Queued"\).*/, ""),
  "no-let.ts": status.replace(/@(let|default).*/g, "").replace(/\bjob\.(?!js)/g, "state()."),
  "tsconfig.json": {
    compilerOptions: { ...strictOptions, module: "preserve", noEmit: false, outDir: "out" },
    angularCompilerOptions: { strictTemplates: true },
  },
});
symlinkSync(`${import.meta.dir}/node_modules/@angular`, `${folder}/node_modules/@angular`);

// One program serves both purposes. The command `ngc` would write nothing beside a fault.
const { rootNames, options } = readConfiguration(folder);
const program = new NgtscProgram(rootNames, options, createCompilerHost({ options }));
const faults = [...program.getTsSemanticDiagnostics(), ...program.getNgSemanticDiagnostics()];
program.emit();

test("the recipes compile, but not with a case missing, or without @let", () => {
  const texts = faults.map(
    ({ file, messageText }) =>
      `${basename(file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  );
  expect(texts).toEqual([
    expect.stringMatching(/^missing-case\.ts.*"Queued".* is not assignable to type 'never'/),
    expect.stringMatching(/^no-let\.ts.*possibly 'undefined'/),
  ]);
});

describe("in the browser", async () => {
  const script = await bundle(
    `// Angular's own packages are compiled as they load.
    import "@angular/compiler";
    import { createComponent } from "@angular/core";
    import { createApplication } from "@angular/platform-browser";
    import { None, Some } from "iron-enum";
    import { NickForm as BareForm } from "${folder}/out/bare-form.js";
    import { NickForm } from "${folder}/out/form.js";
    import { Job } from "${folder}/out/job.js";
    import { JobStatus } from "${folder}/out/status.js";

    async function mount(type, inputs = {}) {
      const app = await createApplication();
      const component = createComponent(type, { environmentInjector: app.injector });
      document.body.append(component.location.nativeElement);
      app.attachView(component.hostView);
      window.show = (inputs) => {
        for (const name in inputs) component.setInput(name, inputs[name]);
        app.tick();
        return document.body.textContent;
      };
      window.instance = component.instance;
      return show(inputs);
    }
    Object.assign(window, { mount, BareForm, NickForm, JobStatus, Job, None, Some });`,
    { format: "iife" },
  );

  const browser = await launch();
  afterAll(() => browser.close());

  async function start() {
    const { page, errors } = await open(browser, "about:blank");
    await page.addScriptTag({ content: script });
    return { page, errors };
  }

  test("a template shows each variant", async () => {
    const { page, errors } = await start();
    const texts = await page.evaluate(async () => [
      await mount(JobStatus, { state: Job.Queued() }),
      show({ state: Job.Running({ pid: Some(7) }) }),
      show({ state: Job.Running({ pid: None() }) }),
    ]);
    expect([texts, errors]).toEqual([["queued", "pid 7", "pid unknown"], []]);
  });

  test("a form's derived value is live after a keystroke", async () => {
    const { page, errors } = await start();
    await page.evaluate("mount(NickForm)");
    await page.getByRole("textbox").fill("eve");
    expect([await page.evaluate("instance.live().nick.unwrap()"), errors]).toEqual(["eve", []]);
  });

  test("a live model loses its methods at the first keystroke", async () => {
    const { page } = await start();
    await page.evaluate("mount(BareForm)");
    const unwrap = () => page.evaluate("instance.model().nick.unwrap()");
    expect(await unwrap()).toBe("ada");
    await page.getByRole("textbox").fill("eve");
    await expect(unwrap()).rejects.toThrow("unwrap is not a function");
  });
});
