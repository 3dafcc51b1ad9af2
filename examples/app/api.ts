import { Err, Ok } from "iron-enum";
import type { Connect, Plugin } from "vite";

const crates = [
  { name: "serde", about: "Serialization for any format" },
  { name: "tokio", about: "An async runtime" },
  { name: "maud", about: "Templates for <b>markup</b>" },
];

/** Serves /api/crates, slowly, and fails every other time so that each state can be seen. */
export function api(): Plugin {
  let calls = 0;
  const serve = ({ middlewares }: { middlewares: Connect.Server }): void => {
    middlewares.use("/api/crates", (_, response) => {
      const reply = calls++ % 2 ? Ok(crates) : Err("The registry is busy.");
      response.setHeader("Content-Type", "application/json");
      setTimeout(() => response.end(JSON.stringify(reply)), 500);
    });
  };
  return { name: "api", configureServer: serve, configurePreviewServer: serve };
}
