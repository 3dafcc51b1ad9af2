import { WorkerEntrypoint } from "cloudflare:workers";
import { revive, toPlain } from "iron-enum/plain";
import { findUser } from "../../plain/recipes/user.js";

export class Users extends WorkerEntrypoint {
  async find(name: string) {
    return toPlain(await findUser(name));
  }
}

export const find = async (users: Service<Users>, name: string) => revive(await users.find(name));
