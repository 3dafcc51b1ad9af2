// Runs a worker that calls itself over RPC, in Cloudflare's own run time.
import { expect, test } from "bun:test";
import { createRequire } from "node:module";
import { folderWith, run } from "../support/sandbox.js";
import { bundle } from "./bundle.js";

const workerd = createRequire(import.meta.url)("workerd");

const worker = `
  import { WorkerEntrypoint } from "cloudflare:workers";
  import { findUser } from "../plain/recipes/user.js";
  import { find } from "./recipes/workers-rpc.js";
  export { Users } from "./recipes/workers-rpc.js";

  export class Bare extends WorkerEntrypoint {
    find(name) { return findUser(name); }
  }

  export default {
    async test(_, { users, bare }) {
      const reply = await find(users, "ada");
      console.log("cured:", reply.unwrap().unwrap().since.getUTCFullYear());
      console.log("bare:", await bare.find("ada").then(JSON.stringify, String));
    },
  };`;

const config = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "main", worker = (
    compatibilityDate = "${workerd.compatibilityDate}",
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    bindings = [
      (name = "users", service = (name = "main", entrypoint = "Users")),
      (name = "bare", service = (name = "main", entrypoint = "Bare")),
    ],
  ))]);`;

const folder = folderWith({
  "config.capnp": config,
  "worker.js": await bundle(worker, { external: ["cloudflare:workers"] }),
});
const { output } = run([workerd.default, "test", "config.capnp"], folder);

test("a value crosses, with its Date", () => {
  expect(output).toContain("cured: 2020");
});

test("without toPlain, the call throws", () => {
  expect(output).toContain("bare: DataCloneError");
});
