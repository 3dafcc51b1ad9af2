import { createORPCClient, RPCSerializer } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { os, type RouterClient, type } from "@orpc/server";
import { RPCHandler } from "@orpc/server/fetch";
import { enumTransport, isLive } from "iron-enum/plain";
import { findUser, type Reply } from "../../plain/recipes/user.js";

export const router = {
  user: os.input(type<string>()).handler(({ input }) => findUser(input)),
  flags: os.input(type<Reply[]>()).handler(({ input }) => input.map((reply) => reply.isOk())),
};

const { encode, decode } = enumTransport;
const ironEnum = { condition: isLive, serialize: encode, deserialize: decode };
const serializer = new RPCSerializer({ handlers: { ironEnum } });

export const handler = new RPCHandler(router, { serializer });
export const connect = (origin: string): RouterClient<typeof router> =>
  createORPCClient(new RPCLink({ origin, serializer }));
