import { Err } from "iron-enum";
import { Fault, findUser } from "../plain/recipes/user.js";

export const names = ["ada", "bob", "eve"];
export const found = await Promise.all(names.map(findUser));

/** Each variant of a reply. `toStrictEqual` tells these from their plain forms. */
export const replies = [...found, Err(Fault.Offline())];
