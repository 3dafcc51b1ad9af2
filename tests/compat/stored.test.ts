// Data that users have stored. Add samples here, but never change one.
import { expect, test } from "bun:test";
import { Err, keepErrors, None, Ok, Option, Result, Some } from "iron-enum";
import { Job } from "../enum/job.js";
import stored from "./stored-v1.json";

const samples = {
  unit: [Job, Job.Queued()],
  object: [Job, Job.Running({ pid: 7 })],
  null: [Job, Job.Running(null)],
  ok: [Result(), Ok(0)],
  okWithoutValue: [Result(), Ok()],
  err: [Result(), Err({ name: "RangeError", message: "too big", cause: 9 })],
  some: [Option(), Some("")],
  none: [Option(), None()],
  nested: [Job, Job.Running([Job.Queued()])],
};

test.each(Object.keys(stored))("the sample %p opens, and is written as it was", (name) => {
  const [factory, value] = samples[name];
  const text = JSON.stringify(stored[name]);
  expect(JSON.parse(text, factory._.reviver)).toStrictEqual(value);
  expect(factory._.parse(stored[name]).tag).toBe(value.tag);
  expect(JSON.stringify(value)).toBe(text);
});

test("an error is written as it was", () => {
  expect(JSON.stringify(Err(new RangeError("too big", { cause: 9 })), keepErrors)).toBe(
    JSON.stringify(stored.err),
  );
});
