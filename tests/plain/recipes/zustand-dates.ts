import { registerSuperjson } from "iron-enum/plain";
import superjson from "superjson";
import type { PersistStorage } from "zustand/middleware";

registerSuperjson(superjson);

export const richStorage = <State>(storage: Storage): PersistStorage<State> => ({
  getItem: (name) => {
    const text = storage.getItem(name);
    return text === null ? null : superjson.parse(text);
  },
  setItem: (name, value) => storage.setItem(name, superjson.stringify(value)),
  removeItem: (name) => storage.removeItem(name),
});
