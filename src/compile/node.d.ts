// The little of Node that the plugin uses. Node's own types would let all of `src` use its globals.
declare module "node:module" {
  export function createRequire(from: string): {
    <Exports>(name: string): Exports;
    resolve(name: string): string;
  };
}

declare module "node:path" {
  export function resolve(path: string): string;
}

declare module "node:fs" {
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function writeFileSync(path: string, text: string): void;
}

declare module "node:buffer" {
  type Encoding = "utf8" | "base64";
  export const Buffer: { from(text: string, as: Encoding): { toString(as: Encoding): string } };
}

interface ImportMeta {
  url: string;
}
