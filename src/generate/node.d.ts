// The little of Node that the command uses. Node's own types would let all of `src` use its globals.
declare module "node:fs" {
  export function createReadStream(path: string): AsyncIterable<Uint8Array>;
  export function existsSync(path: string): boolean;
  export function mkdirSync(path: string, options: { recursive: true }): void;
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function readFileSync(path: string): Uint8Array;
  export const realpathSync: { (path: string): string; native(path: string): string };
  export function renameSync(from: string, to: string): void;
  export function rmSync(path: string, options: { force: true }): void;
  export function statSync(path: string): { mode: number; size: number; isFile(): boolean };
  export function writeFileSync(
    path: string,
    text: string,
    options: { mode: number | undefined },
  ): void;
}

declare module "node:net" {
  export function isIPv4(text: string): boolean;
  export function isIPv6(text: string): boolean;
}

declare module "node:path" {
  export const sep: string;
  export function dirname(path: string): string;
  export function join(...paths: string[]): string;
  export function relative(from: string, to: string): string;
}

declare module "node:process" {
  interface Output {
    write(text: string): boolean;
    on(event: "error", listener: (error: { code: string; message: string }) => void): void;
  }
  export const pid: number;
  export function cwd(): string;
  const process: {
    argv: string[];
    exitCode: number;
    exit(code: number): never;
    getBuiltinModule(name: "node:net"): typeof import("node:net");
    stdin: AsyncIterable<Uint8Array>;
    stdout: Output;
    stderr: Output;
  };
  export default process;
}

declare module "node:url" {
  export class URL {
    constructor(url: string, base: string);
    readonly href: string;
  }
  export function fileURLToPath(url: string): string;
  export function pathToFileURL(path: string): URL;
}

declare module "node:util" {
  export class TextDecoder {
    constructor(encoding: string, options?: { fatal: boolean });
    decode(bytes: Uint8Array): string;
  }

  type Value<Flag> = Flag extends { type: "boolean" }
    ? boolean
    : Flag extends { multiple: true }
      ? string[]
      : string;

  export function parseArgs<Flags>(config: {
    args: string[];
    options: Flags;
    allowPositionals: true;
  }): {
    values: { [Name in keyof Flags]?: Value<Flags[Name]> };
    positionals: string[];
  };
}
