import { show } from "../enum/show.js";
import { ZenumsError } from "./error.js";
import { type ConstKey, type NameKey, toConstKey, toNameKey } from "./keys.js";
import { describeReport, findFaults } from "./report.js";

/** A frozen set of strings, with two kinds of key for each. */
export interface StringEnum<Values extends readonly string[]> {
  /** The values, in order. */
  readonly values: Values;
  /** The values by keys such as `LOG_ONLY`. */
  readonly constants: { readonly [Value in Values[number] as ConstKey<Value>]: Value };
  /** The values by keys such as `LogOnly`. */
  readonly names: { readonly [Value in Values[number] as NameKey<Value>]: Value };
  /** Tells, in constant time, whether the input is one of the values. */
  readonly is: (input: unknown) => input is Values[number];
  /**
   * Returns the input if it is one of the values.
   *
   * @throws A `ZenumsError` with the code `invalidValue` if it is not.
   */
  readonly parse: (input: unknown) => Values[number];
  /** Returns what `fn` makes of the values. */
  readonly withValues: <R>(fn: (values: Values) => R) => R;
}

/** The union of the values of a string enum, or of a tuple: `EnumValue<typeof Level>`. */
export type EnumValue<Source extends readonly string[] | { readonly values: readonly string[] }> =
  Source extends readonly string[]
    ? Source[number]
    : Source extends { readonly values: readonly (infer Value)[] }
      ? Value
      : never;

/**
 * Defines an enum of plain strings.
 *
 * @throws A `ZenumsError` that reports every fault of a bad definition.
 * @example
 * ```ts
 * const Level = createEnum(["debug", "log-only"]);
 * Level.constants.LOG_ONLY; // => "log-only"
 * Level.is("trace"); // => false
 * ```
 */
export function createEnum<const Values extends readonly string[]>(
  values: Values,
): StringEnum<Readonly<Values>>;
export function createEnum(definition: readonly string[]): unknown {
  if (!Array.isArray(definition)) {
    throw new ZenumsError(
      { code: "notArray", receivedType: typeof definition },
      `An enum needs an array of strings, got ${show(definition)}`,
    );
  }
  if (definition.length === 0) {
    throw new ZenumsError("emptyArray", "An enum needs at least one value");
  }
  const report = findFaults(definition);
  if (report) throw new ZenumsError({ code: "definitionRejected", report }, describeReport(report));

  const values = Object.freeze([...definition]);
  const members = new Set<unknown>(values);
  const expected = show(values);
  // Without a prototype, `in` and a look-up by an unchecked key find nothing but the values.
  const keyedBy = (toKey: (value: string) => string): object => {
    const byKey = Object.fromEntries(values.map((value) => [toKey(value), value]));
    return Object.freeze(Object.setPrototypeOf(byKey, null));
  };

  return Object.freeze({
    values,
    constants: keyedBy(toConstKey),
    names: keyedBy(toNameKey),
    is: (input: unknown) => members.has(input),
    parse: (input: unknown) => {
      if (members.has(input)) return input;
      throw new ZenumsError(
        { code: "invalidValue", value: input, expected: values, receivedType: typeof input },
        `Expected one of ${expected}, got ${show(input)}`,
      );
    },
    withValues: (fn: (values: readonly string[]) => unknown) => fn(values),
  });
}
