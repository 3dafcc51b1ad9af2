import { z } from "zod";
import {
  list,
  map,
  nullable,
  optional,
  required,
  struct,
  withDefault,
} from "../../../dist/serde/index.js";
import { Message } from "../../../examples/ripgrep/messages.ts";

export const ripgrep = (json) => Message.decode(json).unwrap();

const snake = { renameAll: "snake_case" };
const count = z.int();

const fields = {
  id: count,
  title: optional(z.string()),
  dueAt: optional(nullable(z.string())),
  parent: required(nullable(count)),
  labels: withDefault(list(z.string()), () => []),
  retries: withDefault(count, () => 3),
  author: z.string(),
};
const Patch = struct(fields, snake);
const WithMap = struct(
  { ...fields, hoursByUser: map(count, count) },
  { ...snake, alias: { author: "by" } },
);

export const patch = (json) => Patch.decode(json).unwrap();
export const patchWithMap = (json) => WithMap.decode(json).unwrap();
