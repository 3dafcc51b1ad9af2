import { createFactory } from "../../enum/factory.js";
import type { Tagged } from "../../enum/types/arms.js";
import type { Variants } from "../../enum/types/factory.js";
import { EnumValue } from "../../enum/value.js";
import { toCodec } from "../core/to-codec.js";
import type {
  Described,
  Description,
  SerdeCodec,
  SerdeEnum,
  SerdeEnumOptions,
  SerdeVariants,
} from "../types.js";
import { enumShape } from "./enum-shape.js";
import { createVariants } from "./variants.js";

/**
 * Defines an enum by its shape in Rust's serde: its type, its factory `self`, and its codec.
 *
 * @throws If serde could not represent the definition, an option is unknown, or two variants get one name.
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const Job = createSerdeEnum({ Queued: "unit", Running: struct({ pid: z.int() }) }, { tag: "type" });
 * type Job = typeof Job.self._.typeOf;
 *
 * Job.encode(Job.self.Running({ pid: 7 })); // => { type: "Running", pid: 7 }
 * Job.decode({ type: "Queued" }); // => Ok(Job.self.Queued())
 * ```
 */
export function createSerdeEnum<
  const P extends Variants<P> & { readonly [K in keyof P]: "unit" | "value" | Description },
>(
  variants: P,
  options?: SerdeEnumOptions<keyof P & string>,
): SerdeEnum<{ -readonly [K in keyof P]: P[K] extends "unit" ? undefined : Described<P[K]> }>;
export function createSerdeEnum(variants: object, options: SerdeEnumOptions = {}): unknown {
  const make = (tag: string, data: unknown): unknown => new EnumValue(tag, data);
  const shape = enumShape(createVariants(variants, options), options, make);
  return toCodec(shape, { self: createFactory(Object.keys(variants)) });
}

/**
 * Makes a codec that writes and reads an existing enum in the JSON shapes of Rust's serde.
 *
 * @throws If serde could not represent the definition, an option is unknown, or two variants get one name.
 * @example
 * ```ts
 * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
 * const wire = serde(Job, { Queued: "unit", Running: "value" }, { tag: "type", renameAll: "snake_case" });
 *
 * wire.encode(Job.Running({ pid: 7 })); // => { type: "running", pid: 7 }
 * wire.decode({ type: "queued" }); // => Ok(Job.Queued())
 * ```
 */
export function serde<E extends Tagged>(
  factory: { readonly _: { readonly typeOf: E } },
  variants: SerdeVariants<E>,
  options?: SerdeEnumOptions<E["tag"]>,
): SerdeCodec<E>;
export function serde(factory: object, variants: object, options: SerdeEnumOptions = {}): unknown {
  // The signature above makes this hold.
  const tools = (factory as { _: { keys?: string[]; parse(input: Tagged): unknown } })._;
  const make = (tag: string, data: unknown): unknown => tools.parse({ tag, data });
  return toCodec(enumShape(createVariants(variants, options, tools.keys), options, make));
}
