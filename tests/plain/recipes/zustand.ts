import { None, type Option, type Result } from "iron-enum";
import { reviver } from "iron-enum/plain";
import { createJSONStorage, persist, type StateStorage } from "zustand/middleware";
import { createStore } from "zustand/vanilla";

type Uploads = { last: Option<Result<{ url: string }, string>> };

export const createUploads = (storage: StateStorage) =>
  createStore<Uploads>()(
    persist((): Uploads => ({ last: None() }), {
      name: "uploads",
      storage: createJSONStorage(() => storage, { reviver: reviver() }),
    }),
  );
