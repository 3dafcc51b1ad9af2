// Runs Zod 4's schemas in ways that Standard Schema has no word for. Zod is not imported.
import { show } from "../../enum/show.js";

/** The definition of one of a schema's checks. */
export interface Check {
  readonly check?: string;
  readonly format?: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
}

export interface Zod {
  readonly _zod: {
    readonly def: Check & {
      readonly type: string;
      readonly checks?: { readonly _zod: { readonly def: Check } }[];
      readonly shape?: Record<string, Zod>;
      readonly element?: Zod;
      readonly innerType?: Zod;
      readonly out?: Zod;
    };
    /** All that a literal or an enum accepts. */
    readonly values?: ReadonlySet<unknown>;
    /** Set if the schema stands for a key that may be missing. */
    readonly optin?: string;
    /** What a lazy schema stands for. */
    readonly innerType?: Zod;
    run(
      payload: { value: unknown; issues: [] },
      context: object,
    ): { value: unknown; issues?: { path?: PropertyKey[] }[] };
  };
}

export const asZod = (schema: object): Zod | undefined =>
  "_zod" in schema ? (schema as Zod) : undefined; // Only Zod 4 has that key.

/** Zod's `validate` hides what a callback throws in a promise. This is its message, if one did. */
export const whyThrown = (schema: Zod, value: unknown): string | undefined => {
  try {
    const outcome = schema._zod.run({ value, issues: [] }, { async: false });
    Promise.allSettled([outcome]); // Nobody waits for it, so it must not reject unhandled.
  } catch (thrown) {
    if (!/Promise during synchronous/.test(show(thrown))) return `The schema threw ${show(thrown)}`;
  }
  return undefined;
};
