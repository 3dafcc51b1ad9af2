"use server";
import { type Plain, revive, toPlain } from "iron-enum/plain";
import { findUser, type Reply } from "./user";

export async function nextUser(sent: Plain<Reply>): Promise<Plain<Reply>> {
  const name = revive(sent).match({
    Ok: (user) => (user.isSomeAnd(({ since }) => since.getUTCFullYear() < 2025) ? "eve" : "ada"),
    Err: (fault) => (fault.is("Banned") ? "bob" : "ada"),
  });
  return toPlain(await findUser(name));
}
