import { expect, test } from "bun:test";
import { Err, None, Ok, Option, Result, Some } from "iron-enum";
import { Job, KeyedJob } from "../enum/job.js";

const state = { user: Some("ada"), jobs: [Ok(Some(Job.Running({ pid: 1 }))), Err(None())] };

const ordersOf = (items) =>
  items.length
    ? items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]))
    : [[]];

test.each(
  ordersOf(Object.entries({ Job, KeyedJob, Result: Result(), Option: Option() })).map((order) => [
    order.map(([name]) => name).join(", "),
    order.map(([, factory]) => factory),
  ]),
)("revivers compose in the order %s", (_, factories) => {
  const revived = JSON.parse(JSON.stringify(state), (key, value) =>
    factories.reduce((seen, factory) => factory._.reviver(key, seen), value),
  );
  expect(revived).toStrictEqual(state);
  expect(revived.user.unwrap()).toBe("ada");
  expect(revived.jobs[0].unwrap().unwrap().is("Running")).toBe(true);
  expect(revived.jobs[1].unwrapErr().isNone()).toBe(true);
});

test("a reviver leaves a live result or option as it is", () => {
  for (const value of [Ok(1), Err(1), Some(1), None()]) {
    for (const { _ } of [Job, Result(), Option()]) expect(_.reviver("", value)).toBe(value);
  }
});
