import { afterAll, expect, test } from "bun:test";
import { expose, wrap } from "comlink";
import { toPlain } from "iron-enum/plain";
import { findAll, serve } from "./recipes/comlink.js";
import { found, names } from "./replies.js";

/** One end of a channel, whose other end `serve` takes. It copies as a worker's does. */
function portTo(serve) {
  const { port1, port2 } = new MessageChannel();
  afterAll(() => port1.close());
  serve(port1);
  return port2;
}

const worker = portTo(serve);
const bare = portTo((port) => expose(() => found, port));

test("values cross in an array, with their Dates", async () => {
  expect(await findAll(worker, names)).toStrictEqual(found);
});

test("without toPlain and revive, they are dead", async () => {
  const replies = await wrap(bare)();
  expect(replies).toEqual(toPlain(found));
  expect(replies.map((reply) => reply.match)).toEqual(names.map(() => undefined));
});
