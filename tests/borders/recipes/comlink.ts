import { type Endpoint, expose, wrap } from "comlink";
import { revive, toPlain } from "iron-enum/plain";
import { findUser } from "../../plain/recipes/user.js";

const api = { findAll: async (names: string[]) => toPlain(await Promise.all(names.map(findUser))) };
export const serve = (self: Endpoint) => expose(api, self);

export const findAll = async (worker: Endpoint, names: string[]) =>
  revive(await wrap<typeof api>(worker).findAll(names));
