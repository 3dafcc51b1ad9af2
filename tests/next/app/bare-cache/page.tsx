import { connection } from "next/server";
import { describe } from "../describe";
import { findUser } from "../user";

async function cachedUser(name: string) {
  "use cache";
  return findUser(name);
}

export default async function Page() {
  await connection();
  return <p>{describe(await cachedUser("ada"))}</p>;
}
