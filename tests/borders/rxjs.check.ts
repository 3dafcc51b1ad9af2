import { expect, test } from "bun:test";
import { Some } from "iron-enum";
import { revive, toPlain } from "iron-enum/plain";
import { from, lastValueFrom, map, toArray } from "rxjs";
import { Job } from "./recipes/job.js";
import { live } from "./recipes/rxjs.js";

const jobs = [Job.Queued(), Job.Running({ pid: Some(7) })];
const sent = from(toPlain(jobs));

test("each value of a stream is revived", async () => {
  expect(await lastValueFrom(live(sent).pipe(toArray()))).toStrictEqual(jobs);
});

test("map(revive) passes the index as a factory", async () => {
  await expect(lastValueFrom(sent.pipe(map(revive)))).rejects.toThrow("Expected a factory, got 0");
});
