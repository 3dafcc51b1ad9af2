// Schemas that others wrote, from the packages that this folder installs.
import { readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(`${import.meta.dir}/node_modules/${path}`, "utf8"));

export const documents = {
  acp: read("@agentclientprotocol/sdk/schema/v1/schema.json"),
  tauri: read("@tauri-apps/cli/config.schema.json"),
  // Dropshot wrote it. Later versions of the package leave it out.
  oxide: read("@oxide/openapi-gen-ts/spec.json"),
};
