import { connection } from "next/server";
import { describe } from "../describe";
import { lookups } from "./counted";
import { viaDirective, viaFunction } from "./users";

export default async function Page() {
  await connection();
  const replies = await Promise.all(
    [viaDirective, viaFunction].flatMap((find) => ["ada", "bob", "eve"].map((name) => find(name))),
  );
  return (
    <main>
      <p>{replies.map(describe).join(", ")}</p>
      <output>{lookups}</output>
    </main>
  );
}
