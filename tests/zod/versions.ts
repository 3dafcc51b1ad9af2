import { cpSync } from "node:fs";
import * as withZod4 from "iron-enum/zod";
import { z as z4 } from "zod";
import { z as z3 } from "zod3";
import { folderWith, link, root } from "../support/sandbox.js";

// A second copy of the library, for which "zod" is Zod 3.25.
const folder = folderWith({});
cpSync(`${root}/src`, `${folder}/src`, { recursive: true });
link(folder, ["zod3 as zod"]);
const withZod3 = await import(`${folder}/src/zod/index.ts`);

/** For each version: its name, its `z`, our entry on top of it, and the other version's `z`. */
export const bothVersions = [
  ["Zod 4", z4, withZod4, z3],
  ["Zod 3.25", z3, withZod3, z4],
];
