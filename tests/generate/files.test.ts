// Documents that are split over files.
import { expect, test } from "bun:test";
import { readFileSync, symlinkSync, truncateSync } from "node:fs";
import { folderWith } from "../support/sandbox.js";
import { command, commandIn, commandOn, expectFailure, outcomeOf } from "./run.js";
import { int, object, ref, string } from "./shapes.js";

const to = ($ref) => ({ $ref });
const api = (schemas) => ({ openapi: "3.1.0", components: { schemas } });
const component = (name) => to(`#/components/schemas/${name}`);
const namesIn = ({ stdout, stderr }) =>
  stderr || Array.from(stdout.matchAll(/^export const (\w+)/gm), ([, name]) => name).sort();

const Pet = object({ name: string, "owner?": component("Owner") });
const Owner = object({ pet: component("Pet"), again: component("Pet") });
const parts = {
  "models/animal.yaml": `
type: object
properties: { name: { type: string }, owner: { $ref: person.json } }
required: [name]`,
  "models/person.json": object({ pet: to("../models/%61nimal.yaml#"), again: component("Pet") }),
};
const entries = { Pet: to("./models/animal.yaml"), Owner: to("models/person.json") };

test.each([
  ["entries", { "api.json": api(entries) }],
  ["a list of schemas", { "api.json": api(to("list.json")), "list.json": entries }],
  [
    "components",
    { "api.json": { openapi: "3.1.0", components: to("c.json") }, "c.json": { schemas: entries } },
  ],
  [
    "a chain",
    { "api.json": api({ ...entries, Pet: to("a.json#/A") }), "a.json": { A: entries.Pet } },
  ],
])("%s in other files give the module of one file", async (_, files) => {
  expect(await commandOn({ ...files, ...parts })).toEqual(outcomeOf(api({ Pet, Owner })));
});

test("an entry names its schema in unions, and lends it its description", async () => {
  const notes = { $schema: "", $comment: "", title: "T", summary: "", example: 1 };
  const doc = { description: "Mine", deprecated: true };
  const either = (member) => ({ oneOf: [member, string] });
  const files = {
    "api.json": api({ Id: { ...to("a.json"), ...notes, ...doc }, Either: either(to("a.json")) }),
    "a.json": { ...int, description: "Theirs" },
  };
  const whole = api({ Id: { ...int, ...doc }, Either: either(component("Id")) });
  expect(await commandOn(files)).toEqual(outcomeOf(whole));
});

test("an entry that says more, comes second or leads back is a type of its own", async () => {
  const files = {
    "a.json": {
      $defs: {
        N: { ...to("b.json"), nullable: true },
        A: to("b.json"),
        B: to("b.json"),
        C: to("a.json#/x"),
      },
      x: string,
    },
    "b.json": int,
  };
  const $defs = { N: { ...ref("A"), nullable: true }, A: int, B: ref("A"), C: to("#/x") };
  const outcome = await commandOn(files);
  expect(outcome).toEqual(outcomeOf({ $defs, x: string }));
  expect(namesIn(outcome)).toEqual(["A", "B", "C", "N", "x"]);
});

test("a pointer goes on through an entry", async () => {
  const files = {
    "a.json": api({ A: to("b.json"), B: object({ x: component("A/properties/x") }) }),
  };
  const whole = api({ ...files["a.json"].components.schemas, A: object({ x: int }) });
  expect(await commandOn({ ...files, "b.json": object({ x: int }) })).toEqual(outcomeOf(whole));
});

test.each([
  ["sub/new-pet.schema.json", "sub/new-pet.schema.json", int, "NewPet"],
  ["pet.v2.yaml", "pet.v2.yaml", int, "PetV2"],
  ["pet", "pet", int, "Pet"],
  ["b.json", "b.json", { ...int, title: "Age" }, "Age"],
  ["b.json#/$defs/Id", "b.json", { $defs: { Id: int } }, "Id"],
  ["b.json#id", "b.json", { $defs: { Id: { ...int, $anchor: "id" } } }, "Id"],
  ["my%20café.json", "my café.json", int, "MyCafé"],
  ["a%23b.json", "a#b.json", int, "AB"],
  ["a%b.json", "a%b.json", int, "AB"],
  ["a%.json", "a%.json", int, "A"],
])("%s is read, and named", async ($ref, file, content, name) => {
  const outcome = await commandOn({ "first.json": object({ a: to($ref) }), [file]: content });
  expect(outcome).toEqual(outcomeOf({ ...object({ a: to(`#/x/${name}`) }), x: { [name]: int } }));
});

test.each([
  ["https://example.com/v1/a.json", "sub/b.json"],
  ["https://example.com/v1/a.json", "https://example.com/v1/sub/b.json"],
  ["https://example.com/v1/a.json", "/v1/sub/b.json"],
  ["urn:example:a", "sub/b.json"],
  ["schemas/a.json", "sub/b.json"],
])("a file with the $id %s finds %s beside it", async ($id, $ref) => {
  const outcome = await commandOn({
    "a.json": { $id, ...object({ b: to($ref) }) },
    "sub/b.json": int,
  });
  expect(namesIn(outcome)).toEqual(["B", "Root"]);
});

test("a nested $id moves the base on disk too, and the first file's are seen from all", async () => {
  const files = {
    "a.json": {
      ...object({ b: { $id: "sub/", $ref: "b.json" } }),
      $defs: { Id: { ...int, $id: "urn:id" } },
    },
    "sub/b.json": object({ id: to("urn:id") }),
  };
  expect(namesIn(await commandOn(files))).toEqual(["B", "Id", "Root"]);
});

test("a file is one type under all its spellings", async () => {
  const folder = folderWith({ "sub/b.json": object({ "up?": to("../a.json") }), "a.json": "" });
  const spellings = [
    "sub/b.json",
    "link.json",
    `${folder}/sub/b.json`,
    `file://${folder}/sub/b.json`,
  ];
  await Bun.write(
    `${folder}/a.json`,
    JSON.stringify({ prefixItems: spellings.map(to), items: false }),
  );
  symlinkSync("sub/b.json", `${folder}/link.json`);
  symlinkSync("../a.json", `${folder}/sub/first.json`);
  for (const input of ["a.json", "sub/first.json"]) {
    expect(namesIn(await command(["generate", `${folder}/${input}`]))).toEqual(["B", "Root"]);
  }
});

test("a warning names its file, the same from any working directory", async () => {
  const folder = folderWith({
    "x/api/a.json": to("../b.json"),
    "x/b.json": { ...int, multipleOf: 2 },
  });
  const outcome = await commandIn(folder, ["x/api/a.json"]);
  expect(outcome.stderr).toBe(
    "iron-enum: warning: ../b.json#/multipleOf: multipleOf is not checked\n",
  );
  expect(await commandIn(`${folder}/x`, ["api/a.json"])).toEqual(outcome);
});

test("standard input lies in the working directory", async () => {
  const outcome = await commandIn(folderWith({ "b.json": int }), ["-"], '{"$ref":"b.json"}');
  expect(namesIn(outcome)).toEqual(["B", "Root"]);
});

test.each(["../api2/b.json", "%2e%2e/api2/b.json", "link.json", "up/b.json"])(
  "%s is out of reach",
  async ($ref) => {
    const folder = folderWith({ "api/a.json": to($ref), "api2/b.json": int });
    symlinkSync("../api2/b.json", `${folder}/api/link.json`);
    symlinkSync("../api2", `${folder}/api/up`);
    const outcome = await commandIn(`${folder}/api`, ["a.json"]);
    expectFailure(outcome, `a.json: #/$ref: ${$ref} is outside the working directory`);
  },
);

test.each([
  ["no.json", {}, "#/$defs/A/$ref: no.json does not exist"],
  ["a%2Fb.json", { "a/b.json": int }, "#/$defs/A/$ref: a%2Fb.json does not exist"],
  ["sub", { "sub/b.json": int }, "#/$defs/A/$ref: sub is not a regular file"],
  ["//host.invalid/b.json", {}, "#/$defs/A/$ref: //host.invalid/b.json is in another document"],
  ["b.json#/x", { "b.json": {} }, "#/$defs/A/$ref: b.json#/x does not exist"],
  ["b.json", { "b.json": ref("Fine") }, "b.json#/$ref: #/$defs/Fine does not exist"],
  ["sub/b.json", { "sub/b.json": "{,}" }, "sub/b.json: line 1, column 2: not valid JSON"],
  ["b.yaml", { "b.yaml": "type: int" }, "b.yaml#/type: must be a JSON type"],
  ["b.json", { "b.json": { $ref: 1 } }, "b.json#/$ref: must be a string"],
  ["b.json", { "b.json": to("c.json"), "c.json": to("b.json") }, "b.json#: a cycle of references"],
])("a fault behind %s is told, unless --only leaves it out (%#)", async ($ref, others, message) => {
  const files = { "a.json": { $defs: { A: to($ref), Fine: int } }, ...others };
  expectFailure(await commandOn(files), `a.json: ${message}`);
  expect(namesIn(await commandOn(files, "--only", "Fine"))).toEqual(["Fine"]);
});

test("the limit on size holds for all files together", async () => {
  const folder = folderWith({
    "a.json": { allOf: [to("b.json"), to("c.json")] },
    "b.json": "{}",
    "c.json": "",
  });
  truncateSync(`${folder}/c.json`, 32 * 2 ** 20 - readFileSync(`${folder}/a.json`).length - 1);
  const outcome = await command(["generate", `${folder}/a.json`]);
  expectFailure(outcome, "c.json: with it, the files are larger than 32 MB");
});

test("--out overwrites no file that was read", async () => {
  const folder = folderWith({ "a.json": to("b.json"), "b.json": "{}" });
  symlinkSync("b.json", `${folder}/api.ts`);
  for (const out of ["b.json", "api.ts"]) {
    expectFailure(
      await commandIn(folder, ["a.json", "--out", out]),
      `--out would overwrite ${out}`,
    );
  }
  expect(readFileSync(`${folder}/b.json`, "utf8")).toBe("{}");
  for (const _ of ["new", "old"]) {
    expect((await commandIn(folder, ["a.json", "--out", "other.ts"])).status).toBe(0);
  }
});
