import { z } from "zod";
import { wideTags } from "../common.js";

function parserOf(count) {
  const variants = wideTags(count).map((tag) =>
    z.object({ tag: z.literal(tag), data: z.object({ id: z.number(), name: z.string() }) }),
  );
  const union = z.discriminatedUnion("tag", variants);
  return (input) => union.parse(input);
}

export const parse3 = parserOf(3);
export const parse30 = parserOf(30);
