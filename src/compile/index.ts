// The entry `iron-enum/compile`: a bundler plugin that turns `match` into branches.
export { compile } from "./plugin.js";
export type { CompileOptions, CompilePlugins } from "./types.js";
