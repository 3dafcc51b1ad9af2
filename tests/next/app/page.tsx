import { toPlain } from "iron-enum/plain";
import { Card } from "./Card";
import { findUser } from "./user";

export default async function Page() {
  return <Card first={toPlain(await findUser("ada"))} />;
}
