import { EnumValue } from "../enum/value.js";
import { type Callback, err, ok, type ResultValue } from "./result-value.js";
import { Step } from "./step.js";

export const some = (value: unknown): OptionValue => new OptionValue("Some", value);

export const none = (): OptionValue => new OptionValue("None", undefined);

/** The run time of an `Option`. Its public types and their docs are in `types/option.ts`. */
export class OptionValue extends EnumValue {
  get value(): unknown {
    return this.data;
  }

  isSome(): boolean {
    return this.tag === "Some";
  }

  isNone(): boolean {
    return this.tag !== "Some";
  }

  isSomeAnd(test: Callback<boolean>): boolean {
    return this.tag === "Some" && test(this.data);
  }

  isNoneOr(test: Callback<boolean>): boolean {
    return this.tag !== "Some" || test(this.data);
  }

  okOr(error: unknown): ResultValue {
    return this.tag === "Some" ? ok(this.data) : err(error);
  }

  okOrElse(error: () => unknown): ResultValue {
    return this.tag === "Some" ? ok(this.data) : err(error());
  }

  ok_or(error: unknown): ResultValue {
    return this.okOr(error);
  }

  ok_or_else(error: () => unknown): ResultValue {
    return this.okOrElse(error);
  }

  unwrap(): unknown {
    return this.expect("Called unwrap() on Option.None");
  }

  expect(message: string): unknown {
    if (this.tag === "Some") return this.data;
    throw new Error(message);
  }

  unwrapOr(fallback: unknown): unknown {
    return this.tag === "Some" ? this.data : fallback;
  }

  unwrapOrElse(fallback: () => unknown): unknown {
    return this.tag === "Some" ? this.data : fallback();
  }

  unwrap_or(fallback: unknown): unknown {
    return this.unwrapOr(fallback);
  }

  unwrap_or_else(fallback: () => unknown): unknown {
    return this.unwrapOrElse(fallback);
  }

  toNullable(): unknown {
    return this.unwrapOr(null);
  }

  toUndefined(): unknown {
    return this.unwrapOr(undefined);
  }

  toArray(): unknown[] {
    return this.tag === "Some" ? [this.data] : [];
  }

  map(fn: Callback): OptionValue {
    return this.tag === "Some" ? some(fn(this.data)) : this;
  }

  mapOr(fallback: unknown, fn: Callback): unknown {
    return this.tag === "Some" ? fn(this.data) : fallback;
  }

  mapOrElse(fallback: () => unknown, fn: Callback): unknown {
    return this.tag === "Some" ? fn(this.data) : fallback();
  }

  inspect(fn: Callback | number): unknown {
    // Chai's printer calls any method of this name with a depth, and wants text.
    if (typeof fn === "number") return `${this}`;
    if (this.tag === "Some") fn(this.data);
    return this;
  }

  filter(test: Callback): OptionValue {
    return this.tag === "Some" && test(this.data) ? this : none();
  }

  and(next: unknown): unknown {
    return this.tag === "Some" ? next : this;
  }

  andThen(fn: Callback): unknown {
    return this.tag === "Some" ? fn(this.data) : this;
  }

  or(other: unknown): unknown {
    return this.tag === "Some" ? this : other;
  }

  orElse(fn: () => unknown): unknown {
    return this.tag === "Some" ? this : fn();
  }

  xor(other: OptionValue): unknown {
    return this.tag === other.tag ? none() : this.or(other);
  }

  zip(other: OptionValue): OptionValue {
    return this.tag === "Some" ? other.map((second) => [this.data, second]) : this;
  }

  unzip(): OptionValue[] {
    // The public signature admits only an option of a pair.
    return this.tag === "Some" ? (this.data as unknown[]).map(some) : [this, this];
  }

  flatten(): unknown {
    return this.tag === "Some" ? this.data : this;
  }

  transpose(): ResultValue {
    // The public signature admits only an option of a result.
    return this.tag === "Some" ? (this.data as ResultValue).map(some) : ok(this);
  }

  try(): Step {
    return this.tag === "Some" ? new Step(true, this.data) : new Step(false, this);
  }
}
