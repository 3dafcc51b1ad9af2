// Tries the cases of json-schema-org/JSON-Schema-Test-Suite, and prints each that differs without
// a warning: `tests/node_modules/.bin/bun tests/generate/schemas/suite.ts <its tests/draft2020-12>`.
import { readdirSync, readFileSync } from "node:fs";
import { removeFolders } from "../../support/sandbox.js";
import { load } from "../load.js";

const folder = process.argv[2];
const counts = { agrees: 0, warned: 0, refused: 0, silent: 0 };

function loaded(schema) {
  try {
    return load(schema.title ? { ...schema, title: "Root" } : schema);
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return undefined;
  }
}

for (const file of readdirSync(folder).filter((name) => /(?<!refRemote)\.json$/.test(name))) {
  for (const { description, schema, tests } of JSON.parse(
    readFileSync(`${folder}/${file}`, "utf8"),
  )) {
    const module = loaded(schema);
    for (const { data, valid } of tests) {
      // A root that asks for nothing gets no codec.
      const isOk = module?.api.Root?.decode(data).isOk() ?? true;
      if (!module) counts.refused++;
      else if (isOk === valid) counts.agrees++;
      else if (module.warnings.length > 0) counts.warned++;
      else {
        counts.silent++;
        console.log(
          `${file}, ${description}: ${isOk ? "accepts" : "refuses"} ${JSON.stringify(data)}`,
        );
      }
    }
  }
}
console.log(counts);
removeFolders();
