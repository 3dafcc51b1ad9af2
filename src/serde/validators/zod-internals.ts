// The private fields of a Zod 4 schema, for what Standard Schema has no word for. Zod is not imported.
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

/**
 * Whether Zod threw this because a callback gave it a promise. Only the words tell: the error's
 * `name` is "Error", and its class is neither imported here nor safe from a minifier. They are the
 * same in every Zod 4, and no locale changes them.
 */
const isAsyncComplaint = (thrown: unknown): boolean =>
  show(thrown).includes("Promise during synchronous");

/**
 * Zod's `validate` gives a promise both for an async schema and for one whose callback throws. To
 * tell which, this runs the schema again with no leave to wait.
 *
 * For `z.string().refine(async () => true)` it gives `undefined`.
 * For `z.string().transform(() => { throw 7 })` it gives "The schema threw 7".
 */
export const whyThrown = (schema: Zod, value: unknown): string | undefined => {
  try {
    const outcome = schema._zod.run({ value, issues: [] }, { async: false });
    // An async codec gives a promise even so. Nobody waits for it, so it must not reject unhandled.
    Promise.allSettled([outcome]);
    return undefined;
  } catch (thrown) {
    return isAsyncComplaint(thrown) ? undefined : `The schema threw ${show(thrown)}`;
  }
};
