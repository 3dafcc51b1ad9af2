import { afterAll, expect, test } from "bun:test";
import { once } from "node:events";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { Ok, Some } from "iron-enum";
import superjson from "superjson";
import { connect, router } from "../../plain/recipes/trpc.js";
import { Fault, findUser } from "../../plain/recipes/user.js";

const t = initTRPC.create({ transformer: superjson });
const more = t.router({
  user: router.user,
  transpose: t.procedure.input((input) => input).mutation(({ input }) => input.transpose()),
  feed: t.procedure.query(async function* () {
    yield await findUser("ada");
    yield await findUser("eve");
  }),
});

const server = createHTTPServer({ router: more }).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());
const url = `http://127.0.0.1:${server.address().port}`;

// tRPC prefers the `fetch` of a window, which the tests of components leave behind.
const { window } = globalThis;
globalThis.window = undefined;
afterAll(() => void Object.assign(globalThis, { window }));

test("a batch of replies arrives live, with its Dates", async () => {
  const client = connect(url);
  const names = ["ada", "bob", "eve"];
  const replies = await Promise.all(names.map((name) => client.user.query(name)));
  expect(replies).toStrictEqual(await Promise.all(names.map(findUser)));
  expect(replies[0].unwrap().unwrap().since.getUTCFullYear()).toBe(2020);
});

test("an argument arrives live, and a lookalike plain", async () => {
  const rich = { id: 1n, seen: new Map([[Fault.Offline(), new Set([1])]]), label: { tag: "Ok" } };
  const reply = await connect(url).transpose.mutate(Ok(Some(rich)));
  const { id, seen, label } = reply.unwrap().unwrap();
  expect([id, [...seen], label]).toStrictEqual([1n, [...rich.seen], { tag: "Ok" }]);
});

test("a stream of replies arrives live", async () => {
  const client = createTRPCClient({
    links: [httpBatchStreamLink({ url, transformer: superjson })],
  });
  expect(await Array.fromAsync(await client.feed.query())).toStrictEqual([
    await findUser("ada"),
    await findUser("eve"),
  ]);
});
