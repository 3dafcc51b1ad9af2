import { expect, test } from "bun:test";
import { compilers, mustRun, projectWith, strictOptions } from "../../support/sandbox.js";

const variants = Array.from(
  { length: 200 },
  (_, n) => `V${n}: { at: Date; next: Option<Wide>; id: ${n} }`,
);

const library = `
  import { type EnumOf, IronEnum, Ok, type Option, Some } from "iron-enum";
  import { revive, toPlain } from "iron-enum/plain";

  export interface WideVariants { ${variants.join("; ")} }
  export type Wide = EnumOf<WideVariants>;
  export const Wide = IronEnum<WideVariants>();
  declare const wide: Wide;

  export const sent = toPlain({ list: [Ok(Some(wide))], map: new Map([[1, Some(1)]]) });
  export const back = revive(sent);
  export const known = revive(sent, Wide);
  export const byShape = revive(JSON.parse("") as { tag: "On"; data: { tag: "Off" } } | { tag: "Off" });
  export const send = <T>(value: T) => toPlain({ value: Some(value) });
  export const open = <T>(value: T) => revive(value, Wide);`;

const consumer = `
  import { revive } from "iron-enum/plain";
  import { back, byShape, known, send, sent, type Wide } from "./out/library.js";

  export const wides: Wide[] = [revive(sent), back, known].map(({ list }) => list[0].unwrap().unwrap());
  export const one: number = revive(send(1)).value.unwrap();
  export const off: "Off" = byShape.as("On").data.as("Off").tag;
  // @ts-expect-error: it is still plain
  sent.list[0].unwrap;`;

test.each(["5.0", "7"])(
  "on TypeScript %s, a library exports inferred types, with 200 variants",
  (version) => {
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };
    const folder = projectWith({
      "library.ts": library,
      "library.json": { compilerOptions: { ...strictOptions, ...emit }, files: ["library.ts"] },
      "consumer.ts": consumer,
      "consumer.json": { compilerOptions: strictOptions, files: ["consumer.ts"] },
    });
    for (const project of ["library.json", "consumer.json"]) {
      expect(mustRun([...compilers[version], "-p", project], folder, { timeout: 25_000 })).toBe("");
    }
  },
);
