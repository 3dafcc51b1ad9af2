import { afterAll, expect, test } from "bun:test";
import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { RPCHandler } from "@orpc/server/fetch";
import { Ok, Some } from "iron-enum";
import { isLive, revive } from "iron-enum/plain";
import { connect, handler, router } from "./recipes/orpc.js";
import { found, names, replies } from "./replies.js";

function originOf(rpc) {
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch: async (request) => (await rpc.handle(request)).response,
  });
  afterAll(() => server.stop(true));
  return server.url.origin;
}

const client = connect(originOf(handler));
const bare = createORPCClient(new RPCLink({ origin: originOf(new RPCHandler(router)) }));

test("values cross both ways, with their Dates", async () => {
  expect(await Promise.all(names.map((name) => client.user(name)))).toStrictEqual(found);
  expect(await client.flags(replies)).toEqual([true, true, false, false]);
});

test("without the serializer a reply is dead, and revive alone leaves a Date a string", async () => {
  const reply = await bare.user("ada");
  expect(isLive(reply)).toBe(false);
  expect(revive(reply)).toStrictEqual(Ok(Some({ name: "ada", since: "2020-06-01T00:00:00.000Z" })));
});
