// React Router's own server writes a loader's data, and its own decoder reads it.
import { expect, test } from "bun:test";
import { isLive } from "iron-enum/plain";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { createRequestHandler, createRoutesStub, UNSAFE_decodeViaTurboStream } from "react-router";
import { findUser } from "../plain/recipes/user.js";
import Profile, { loader } from "./recipes/react-router.js";

/** What the browser gets from a route that has this loader. */
async function dataOf(loader) {
  const handle = createRequestHandler({
    ssr: true,
    future: {},
    prerender: [],
    routeDiscovery: { mode: "initial" },
    entry: { module: {} },
    routes: { profile: { id: "profile", path: "profile", module: { default: Profile, loader } } },
  });
  const { body } = await handle(new Request("http://localhost/profile.data"));
  return (await UNSAFE_decodeViaTurboStream(body, globalThis)).value.profile.data;
}

test("a loader's value reaches its component, with its Date", async () => {
  const App = createRoutesStub([{ id: "profile", path: "/", Component: Profile }]);
  const hydrationData = { loaderData: { profile: await dataOf(loader) } };
  expect(renderToString(createElement(App, { hydrationData }))).toBe("<p>2020</p>");
});

test("without toPlain and revive, it is dead in the browser", async () => {
  const reply = await dataOf(() => findUser("ada"));
  expect([reply.tag, isLive(reply)]).toEqual(["Ok", false]);
});
