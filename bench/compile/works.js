import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { summing } from "../batches.js";
import { events, expression, variants } from "./inputs.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Makes the library `iron-enum-compiled`: the file `iron-enum-uncompiled`, through the plugin. */
export async function build() {
  const { bundle } = await import("./bundle.js");
  const code = await bundle(here("libraries/iron-enum-uncompiled.js"), { compiled: true });
  writeFileSync(here("libraries/iron-enum-compiled.js"), code);
}

const matching = (title, count) => ({
  title,
  versus: "switch",
  prepare: (match, { make }) => summing(variants(make, count), match),
});

export const works = {
  compiled4: matching("Inline match, 4 variants", 4),
  compiled40: matching("Inline match, 40 variants", 40),
  compiledOperand: matching("Inline match inside an expression, 4 variants", 4),
  compiledStatement: {
    title: "Inline match as a statement in a loop, 4 variants",
    versus: "switch",
    prepare(total, { make }) {
      const values = variants(make, 4);
      const batch = () => total(values);
      return { size: values.length, batch, checksum: batch };
    },
  },
  interpreter: {
    title: "Interpreter, for each node",
    versus: "switch",
    prepare(evaluate, { make }) {
      const { trees, size } = expression(make);
      return { ...summing(trees, (tree) => evaluate(tree, [1, 2, 3])), size };
    },
  },
  reducer: {
    title: "Reducer over 1,000,000 events",
    versus: "switch",
    prepare(reduce, { make }) {
      const all = events(make);
      const fold = (start, end) => {
        let cart = { cents: 0, items: 0 };
        for (let i = start; i < end; i++) cart = reduce(cart, all[i]);
        return cart.cents + cart.items;
      };
      const total = fold(0, all.length);
      // Batches take the events a slice at a time, since the slowest peer needs a second for all.
      const size = 50_000;
      let start = 0;
      const batch = () => {
        start = (start + size) % all.length;
        return fold(start, start + size);
      };
      return { size, batch, checksum: () => total };
    },
  },
};
