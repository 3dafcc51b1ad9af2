import { revive, toPlain } from "iron-enum/plain";
import { useLoaderData } from "react-router";
import { findUser } from "../../plain/recipes/user.js";

export const loader = async () => toPlain(await findUser("ada"));

export default function Profile() {
  const reply = revive(useLoaderData<typeof loader>());
  return <p>{reply.unwrap().mapOr(0, ({ since }) => since.getUTCFullYear())}</p>;
}
