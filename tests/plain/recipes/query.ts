import { createAsyncStoragePersister } from "@tanstack/query-async-storage-persister";
import { QueryClient } from "@tanstack/query-core";
import { registerSuperjson, shareStructure } from "iron-enum/plain";
import superjson from "superjson";

export const createClient = () =>
  new QueryClient({ defaultOptions: { queries: { structuralSharing: shareStructure } } });

registerSuperjson(superjson);

export const createPersister = (storage: Storage) =>
  createAsyncStoragePersister({
    storage,
    serialize: superjson.stringify,
    deserialize: superjson.parse,
  });
