// Both kinds of enum, in the libraries that take a Standard Schema. All requests stay in this process.
import { describe, expect, test } from "bun:test";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import { createSchemaEnum } from "iron-enum/schema";
import { createZodEnum } from "iron-enum/zod";
import { createFormControl } from "react-hook-form";
import * as v from "valibot";
import { z } from "zod";

const isFree = async (name) => name !== "root";
const zList = z.array(z.lazy(() => zList));
const vList = v.array(v.lazy(() => vList));
const withZod = { Named: z.string().refine(isFree, "taken"), Aged: z.coerce.number(), List: zList };

describe.each([
  ["createZodEnum", createZodEnum({ Guest: z.undefined(), ...withZod })],
  ["createSchemaEnum with Zod", createSchemaEnum({ Guest: null, ...withZod })],
  [
    "createSchemaEnum with Valibot",
    createSchemaEnum({
      Guest: null,
      Named: v.pipeAsync(v.string(), v.checkAsync(isFree, "taken")),
      Aged: v.pipe(v.string(), v.transform(Number)),
      List: vList,
    }),
  ],
])("%s", (_, User) => {
  const valid = [
    [{ tag: "Guest", data: null }, "Guest"],
    [{ tag: "Aged", data: "7" }, "Aged(7)"],
    [{ tag: "Named", data: "ada" }, 'Named("ada")'],
  ];

  test("is the input of a tRPC procedure", async () => {
    const { router, procedure } = initTRPC.create();
    const api = router({ describe: procedure.input(User).mutation(({ input }) => `${input}`) });
    const fetch = (url, init) =>
      fetchRequestHandler({ router: api, endpoint: "", req: new Request(url, init) });
    const { mutate } = createTRPCClient({
      links: [httpLink({ url: "http://localhost", fetch })],
    }).describe;

    // tRPC takes another path once it has met an async check.
    for (const [input, text] of [...valid, ...valid]) expect(await mutate(input)).toBe(text);
    expect(await mutate({ tag: "Named", data: "root" }).catch((error) => error)).toMatchObject({
      message: "data: taken",
      data: { code: "BAD_REQUEST" },
    });
  });

  test("validates a Hono route", async () => {
    const app = new Hono().post("/", sValidator("json", User), (c) =>
      c.text(`${c.req.valid("json")}`),
    );
    const post = (body) =>
      app.request("/", { method: "POST", body, headers: { "content-type": "application/json" } });

    for (const [input, text] of valid)
      expect(await (await post(JSON.stringify(input))).text()).toBe(text);
    const refused = await post('{ "tag": "Named", "data": "root" }');
    expect(refused.status).toBe(400);
    expect((await refused.json()).error).toMatchObject([{ message: "taken", path: ["data"] }]);
  });

  test("lets Hono answer very deep input", async () => {
    // Without a hook, Hono would send the input back, and overflow the stack itself.
    const hook = ({ error }, c) => c.text(error[0].message, 400);
    const response = await new Hono().post("/", sValidator("json", User, hook)).request("/", {
      method: "POST",
      body: `{ "List": ${"[".repeat(300_000)}${"]".repeat(300_000)} }`,
      headers: { "content-type": "application/json" },
    });
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining("too deeply"),
    ]);
  });

  test("resolves a react-hook-form, with each issue on its field", async () => {
    const submit = async (defaultValues) => {
      const form = createFormControl({ defaultValues, resolver: standardSchemaResolver(User) });
      form.register("tag");
      form.register("data");
      let outcome = null;
      await form.handleSubmit(
        (value) => (outcome = value),
        (errors) => (outcome = Object.keys(errors)),
      )();
      return outcome;
    };
    for (const unchosen of [{}, { tag: null }, { tag: "" }, { data: "ada" }]) {
      expect(await submit(unchosen)).toEqual(["tag"]);
    }
    expect(await submit({ tag: "Named", data: "root" })).toEqual(["data"]);
    expect(await submit({ tag: "Aged", data: "7" })).toStrictEqual(User.self.Aged(7));
  });
});
