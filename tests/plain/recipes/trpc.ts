import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { registerSuperjson } from "iron-enum/plain";
import superjson from "superjson";
import { z } from "zod";
import { findUser } from "./user.js";

// In a module that both the server and the client import:
registerSuperjson(superjson);

const t = initTRPC.create({ transformer: superjson });
export const router = t.router({
  user: t.procedure.input(z.string()).query(({ input }) => findUser(input)),
});

export const connect = (url: string) =>
  createTRPCClient<typeof router>({ links: [httpBatchLink({ url, transformer: superjson })] });
