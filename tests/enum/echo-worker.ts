import { parentPort } from "node:worker_threads";
import { match, Ok } from "iron-enum";

parentPort.on("message", (login) => {
  parentPort.postMessage(match(login, { Since: ({ at }) => Ok(at) }));
});
