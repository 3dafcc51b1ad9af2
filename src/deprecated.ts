// Type names of the npm package `iron-enum`, so that programs written for it compile.
export {};
