import { devDependencies } from "./package.json";

/** The folder of each tool whose latest major cannot run what the releases wrote, by its name. */
export const olderTools = Object.fromEntries(
  Object.keys(devDependencies).map((name) => [name, `${import.meta.dir}/node_modules/${name}`]),
);
