// What the adapters for superjson and devalue have written. Add samples here, but never change one.
import { describe, expect, test } from "bun:test";
import { Err, None, Ok, Some } from "iron-enum";
import { registerSuperjson } from "iron-enum/plain";
import { SuperJSON } from "superjson";
import { Job } from "../enum/job.js";
import { outline } from "../plain/data.js";
import * as devalue from "../plain/recipes/devalue.js";
import stored from "./adapters-v1.json";

const samples = {
  unit: Job.Queued(),
  object: Job.Running({ pid: 7 }),
  null: Job.Running(null),
  okWithoutValue: Ok(),
  none: None(),
  ownOk: Job.Ok(1),
  lookalike: Some({ tag: "Ok", data: 1 }),
  nested: [Ok(Some(new Date(0))), Err(Job.Running(new Map([[1n, new Set([None()])]])))],
};

const superjson = new SuperJSON();
registerSuperjson(superjson);

describe.each([
  ["superjson", (data) => superjson.stringify(data), (text) => superjson.parse(text)],
  ["devalue", devalue.write, devalue.read],
])("for %s", (tool, write, read) => {
  test.each(Object.entries(stored[tool]))(
    "the sample %p opens, and is written as it was",
    (name, text) => {
      expect(outline(read(text))).toEqual(outline(samples[name]));
      expect(write(samples[name])).toBe(text);
    },
  );
});
