import { afterEach, beforeEach, describe, expect, spyOn, test } from "bun:test";
import { configureStore } from "@reduxjs/toolkit";
import { QueryClient, QueryObserver } from "@tanstack/query-core";
import {
  persistQueryClientRestore,
  persistQueryClientSave,
} from "@tanstack/query-persist-client-core";
import { Storage } from "happy-dom";
import { Err, None, Ok, Some } from "iron-enum";
import { persistReducer, persistStore } from "redux-persist";
import { persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import { createClient, createPersister } from "../../plain/recipes/query.js";
import { selectLogin, session } from "../../plain/recipes/redux.js";
import { findUser } from "../../plain/recipes/user.js";
import { createUploads } from "../../plain/recipes/zustand.js";
import { richStorage } from "../../plain/recipes/zustand-dates.js";

describe("Redux Toolkit", () => {
  const { answered, renamed } = session.actions;
  const newStore = () => configureStore({ reducer: { session: session.reducer } });
  const complaints = () => console.error.mock.calls.map(([text]) => text);
  beforeEach(() => void spyOn(console, "error").mockImplementation(() => {}));
  afterEach(() => console.error.mockRestore());

  test("takes nested values without a complaint, and selects the same live value twice", () => {
    const store = newStore();
    store.dispatch(answered(Ok(Some({ name: "ada" }))));
    const before = selectLogin(store.getState());
    expect(selectLogin({ ...store.getState() })).toBe(before);
    store.dispatch(renamed("Ada"));
    expect(before).toStrictEqual(Ok(Some({ name: "ada" })));
    expect(selectLogin(store.getState())).toStrictEqual(Ok(Some({ name: "Ada" })));
    expect(complaints()).toEqual([]);
  });

  test("complains of what toJSON leaves live", () => {
    newStore().dispatch({ type: answered.type, payload: Ok(None()).toJSON() });
    expect(complaints()[0]).toContain("payload.data");
  });

  test("complains of a Date, in a plain form too", () => {
    newStore().dispatch(answered(Ok(Some({ name: "ada", since: new Date(0) }))));
    expect(complaints()[0]).toContain("payload.data.data.since");
  });

  test("redux-persist needs nothing more", async () => {
    const texts = new Storage();
    const storage = {
      getItem: async (key) => texts.getItem(key),
      setItem: async (key, text) => texts.setItem(key, text),
    };
    const start = async () => {
      const reducer = persistReducer({ key: "session", storage, timeout: 0 }, session.reducer);
      const store = configureStore({ reducer: { session: reducer } });
      const ready = Promise.withResolvers();
      const persistor = persistStore(store, null, ready.resolve);
      await ready.promise;
      return { store, persistor };
    };
    const first = await start();
    first.store.dispatch(answered(Ok(None())));
    await first.persistor.flush();
    expect(selectLogin((await start()).store.getState())).toStrictEqual(Ok(None()));
  });
});

describe("Zustand's persist", () => {
  test("restores nested values", () => {
    const storage = new Storage();
    createUploads(storage).setState({ last: Some(Err("too big")) });
    expect(createUploads(storage).getState().last).toStrictEqual(Some(Err("too big")));
  });

  test("restores their Dates through superjson", async () => {
    const storage = richStorage(new Storage());
    const start = () => createStore(persist(() => ({ reply: null }), { name: "user", storage }));
    const reply = await findUser("ada");
    start().setState({ reply });
    expect(start().getState().reply).toStrictEqual(reply);
    start().persist.clearStorage();
    expect(start().getState().reply).toBe(null);
  });
});

describe("TanStack Query", () => {
  /** The data that an observer is told of, while a query fetches each of these users in turn. */
  async function notices(client, names) {
    const left = [...names];
    const observer = new QueryObserver(client, {
      queryKey: ["user"],
      queryFn: () => findUser(left.shift()),
      notifyOnChangeProps: ["data"],
      enabled: false,
    });
    const heard = [];
    const stop = observer.subscribe(({ data }) => heard.push(data));
    while (left.length) await observer.refetch();
    stop();
    client.clear();
    return heard;
  }

  test("equal data notifies once, and other data again", async () => {
    expect(await notices(createClient(), ["ada", "ada", "ada", "eve", "eve"])).toStrictEqual([
      await findUser("ada"),
      await findUser("eve"),
    ]);
  });

  test("without shareStructure, each fetch notifies", async () => {
    expect(await notices(new QueryClient(), ["ada", "ada", "ada"])).toHaveLength(3);
  });

  test("the persister restores live data, which an equal fetch leaves in place", async () => {
    const persister = createPersister(new Storage());
    const query = { queryKey: ["user"], queryFn: () => findUser("ada") };
    const [first, second] = [createClient(), createClient()];
    await first.fetchQuery(query);
    await persistQueryClientSave({ queryClient: first, persister });
    await persistQueryClientRestore({ queryClient: second, persister });

    const restored = second.getQueryData(["user"]);
    expect(restored).toStrictEqual(await findUser("ada"));
    await second.fetchQuery(query);
    expect(second.getQueryData(["user"])).toBe(restored);
    for (const client of [first, second]) client.clear();
  });
});
