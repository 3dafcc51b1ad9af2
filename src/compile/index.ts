// The entry `iron-enum/compile`: a bundler plugin that turns `match` into branches.
export {};
