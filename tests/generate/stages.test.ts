import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { draftModule } from "../../src/generate/generate.js";
import { root } from "../support/sandbox.js";
import { importModule } from "./load.js";
import { int, object, ref } from "./shapes.js";

test("a type that is no definition can be added, and has its name at once", () => {
  const { catalog, finish } = draftModule({ $defs: { Reply: int, Unused: int } }, {});
  const schema = object({ code: ref("Reply") });
  const { name } = catalog.add({ key: "Reply", site: { schema, pointer: "#/paths/~1jobs" } });
  expect(name).toBe("Reply2");

  const api = importModule(finish().text);
  expect(Object.keys(api)).toEqual(["Reply", name]);
  expect(api[name].decode({ code: "1" }).unwrapErr().path).toEqual(["code"]);
});

test("the printer imports nothing but the types of the plan", () => {
  const folder = `${root}/src/generate/print`;
  const imports = readdirSync(folder).flatMap((file) => [
    ...readFileSync(`${folder}/${file}`, "utf8").matchAll(
      /^import (type )?[^;]* from "(\.\..*)";/gm,
    ),
  ]);
  expect(new Set(imports.map(([, type, path]) => type + path))).toEqual(
    new Set(["type ../plan/types.js"]),
  );
});
