/** The Standard Schema interface, version 1.1. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
      options?: StandardOptions | undefined,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What the caller of a Standard Schema can tell the validator behind it. */
export interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What a Standard Schema has besides, if it converts to JSON Schema. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: {
      readonly [Side in "input" | "output"]: (
        options: StandardOptions & { readonly target: string },
      ) => Record<string, unknown>;
    };
  };
}

/** What a Standard Schema's `validate` gives. */
export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The input or the output type of the schema `S`, and `undefined` if `S` is `null`. */
export type SchemaType<S, Side extends "input" | "output"> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>[Side]
  : undefined;

/** The plain form as input, where `data` may be absent if it admits `undefined`. */
export type EnumInput<V> = {
  [K in keyof V]: undefined extends V[K] ? { tag: K; data?: V[K] } : { tag: K; data: V[K] };
}[keyof V];

// `Object(...)` lets in primitives, and functions, which ArkType's schemas are.
export const isStandardSchema = (candidate: unknown): candidate is StandardSchema =>
  "~standard" in Object(candidate);
