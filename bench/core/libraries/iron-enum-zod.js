import { z } from "zod";
import { createZodEnum } from "../../../dist/zod/index.js";
import { wideTags } from "../common.js";

export { warm } from "./iron-enum.js";

function parserOf(count) {
  const payloads = wideTags(count).map((tag) => [
    tag,
    z.object({ id: z.number(), name: z.string() }),
  ]);
  const Job = createZodEnum(Object.fromEntries(payloads));
  return (input) => Job.parse(input);
}

export const parse3 = parserOf(3);
export const parse30 = parserOf(30);
