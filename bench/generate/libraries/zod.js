// The types of ../schema.js as a Zod schema. It checks the same, and makes no enums.
import { z } from "zod";

const count = z.int().min(0);
const location = z.object({ path: z.string(), line: count.nullish() });
const variant = (type, fields) => z.object({ type: z.literal(type), ...fields });

const update = z.discriminatedUnion("type", [
  variant("text", { text: z.string(), language: z.string().nullish() }),
  variant("call", {
    id: z.string(),
    status: z.enum(["pending", "in_progress", "completed"]),
    locations: z.array(location),
    retries: count.default(0),
  }),
  variant("usage", { used: count, size: count }),
  variant("done", {}),
]);

export const generated = (json) => update.parse(json);
