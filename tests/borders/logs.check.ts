import { describe, expect, test } from "bun:test";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { Err, Ok, Some } from "iron-enum";
import pino from "pino";
import { createLogger, format, transports } from "winston";
import * as withPino from "./recipes/pino.js";
import * as withWinston from "./recipes/winston.js";

const failure = Err(new Error("no disk"));

/** What `write` logs under the key `result`. */
async function logged(write) {
  const stream = new PassThrough();
  write(stream);
  const [line] = await once(stream, "data");
  return JSON.parse(line).result;
}

describe("pino", () => {
  const log = (result) => logged((out) => withPino.createLog(out).info({ result }));

  test("writes an Err's error, with its stack", async () => {
    expect(await log(failure)).toEqual({
      tag: "Err",
      data: { type: "Error", message: "no disk", stack: failure.data.stack },
    });
  });

  test.each([Ok(Some(1)), Err("text"), Err(null), "no result"])(
    "writes %j as it is",
    async (result) => {
      expect(await log(result)).toEqual(JSON.parse(JSON.stringify(result)));
    },
  );

  test("writes {} without the serializer", async () => {
    const result = await logged((out) => pino(out).info({ result: failure }));
    expect(result).toEqual({ tag: "Err", data: {} });
  });
});

describe("winston", () => {
  const log = (create, result) =>
    logged((stream) => create([new transports.Stream({ stream })]).info("saved", { result }));

  test("writes an error at any depth, with its cause", async () => {
    const nested = Ok([Err(new Error("not saved", { cause: failure }))]);
    const cause = { tag: "Err", data: { name: "Error", message: "no disk" } };
    expect(await log(withWinston.createLog, nested)).toEqual({
      tag: "Ok",
      data: [{ tag: "Err", data: { name: "Error", message: "not saved", cause } }],
    });
  });

  test("survives a bigint, and an error that holds itself", async () => {
    const error = Object.assign(new Error("loop"), { size: 7n });
    error.cause = error;
    expect((await log(withWinston.createLog, Err(error))).data).toEqual({
      name: "Error",
      message: "loop",
      size: 7,
      cause: "[Circular]",
    });
  });

  test("writes {} without the replacer", async () => {
    const bare = (transports) => createLogger({ format: format.json(), transports });
    expect(await log(bare, failure)).toEqual({ tag: "Err", data: {} });
  });
});
