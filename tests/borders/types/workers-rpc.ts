import type { Reply } from "../../plain/recipes/user.js";
import { find, type Users } from "../recipes/workers-rpc.js";

export const found = (users: Service<Users>): Promise<Reply> => find(users, "ada");
// @ts-expect-error: a reply, and not `never`, which is what RPC makes of a type that it cannot carry
export const lost = (users: Service<Users>): Promise<never> => find(users, "ada");
