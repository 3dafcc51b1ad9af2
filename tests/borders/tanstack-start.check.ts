// TanStack Start carries data with seroval, and makes a plugin for it of each adapter.
import { expect, test } from "bun:test";
import { runInThisContext } from "node:vm";
import { makeSerovalPlugin } from "@tanstack/router-core";
import { makeSsrSerovalPlugin } from "@tanstack/router-core/ssr/server";
import { crossSerializeStream, fromJSON, getCrossReferenceHeader, toJSONAsync } from "seroval";
import { enumAdapter } from "./recipes/tanstack-start.js";
import { replies } from "./replies.js";

test("values cross to and from a server function", async () => {
  const plugins = [makeSerovalPlugin(enumAdapter)];
  const text = JSON.stringify(await toJSONAsync(replies, { plugins }));
  expect(fromJSON(JSON.parse(text), { plugins })).toStrictEqual(replies);
});

test("a loader's values cross in the script that hydrates the page", async () => {
  const script = await new Promise((onSerialize, onError) =>
    crossSerializeStream(replies, {
      plugins: [makeSsrSerovalPlugin(enumAdapter)],
      scopeId: "tsr",
      onSerialize,
      onError,
    }),
  );
  const inPage = runInThisContext(
    `(self, $R, $_TSR) => { ${getCrossReferenceHeader("tsr")}; return ${script}; }`,
  );
  const references = {};
  const router = { t: new Map([[enumAdapter.key, enumAdapter.fromSerializable]]) };
  expect(inPage({ $R: references }, references, router)).toStrictEqual(replies);
});

test("without the adapter, seroval throws", async () => {
  await expect(toJSONAsync(replies)).rejects.toThrow(/Seroval/);
});
