import { findUser } from "../user";
import { Probe } from "./Probe";

export default async function Page() {
  // @ts-expect-error: toPlain is missing, which is what this page tries
  return <Probe reply={await findUser("eve")} />;
}
