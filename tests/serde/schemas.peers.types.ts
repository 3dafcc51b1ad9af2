import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import type { Option } from "iron-enum";
import { type Described, list, struct } from "iron-enum/serde";
import * as v from "valibot";
import { z } from "zod";
import type { Data, Message } from "../../examples/ripgrep/messages.js";

const Row = struct({
  at: z.codec(z.number(), z.date(), { decode: (n) => new Date(n), encode: Number }),
  size: z.number().default(1),
  tags: list(v.picklist(["a", "b"])),
  cell: type({ x: "number" }),
  note: z.string().optional(),
});
type Row = {
  at: Date;
  size: number;
  tags: ("a" | "b")[];
  cell: { x: number };
  note?: string | undefined;
};
expectTypeOf<Described<typeof Row>>().toEqualTypeOf<Row>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Row>>().toEqualTypeOf<Row>();

declare const message: Message;
expectTypeOf(message.as("Match").data).toEqualTypeOf<{
  path: Option<Data>;
  lines: Data;
  lineNumber: Option<number>;
  absoluteOffset: number;
  submatches: { match: Data; start: number; end: number }[];
}>();
