// Sends the tests of a run through the plugin, and names each file that it rewrites.
import { readFileSync } from "node:fs";
import { transform } from "../../compile/harness.js";

Bun.plugin({
  name: "compile the tests",
  setup(build) {
    build.onLoad({ filter: /\.test\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const output = transform(source, path);
      if (output) console.log(`rewrote ${path}`);
      return { contents: output?.code ?? source, loader: "ts" };
    });
  },
});
