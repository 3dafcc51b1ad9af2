import { toPlain } from "iron-enum/plain";
import { findUser } from "#shared/user";

export default defineEventHandler(async (event) => {
  const reply = await findUser(String(getQuery(event).name));
  return toPlain(reply);
});
