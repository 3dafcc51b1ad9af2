import { registerSuperjson, revive, toPlain } from "iron-enum/plain";
import { unstable_cache } from "next/cache";
import superjson from "superjson";
import type { Reply } from "../user";
import { findUser } from "./counted";

async function plainUser(name: string) {
  "use cache";
  return toPlain(await findUser(name));
}
export const viaDirective = async (name: string) => revive(await plainUser(name));

registerSuperjson(superjson);
const userText = unstable_cache(async (name: string) => superjson.stringify(await findUser(name)));
export const viaFunction = async (name: string) => superjson.parse<Reply>(await userText(name));
