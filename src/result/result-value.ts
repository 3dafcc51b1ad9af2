import { isError } from "../enum/is-error.js";
import { EnumValue, type LooseArms, noHandler } from "../enum/value.js";
import { none, type OptionValue, some } from "./option-value.js";
import { Step } from "./step.js";

export type Callback<R = unknown> = (data: unknown) => R;

type ErrorClass = abstract new (...args: never) => unknown;

export const ok = (value?: unknown): ResultValue => new Success(value);

export const err = (error?: unknown): ResultValue => new Failure(error);

const fail = (result: ResultValue, prefix: string): never => {
  throw new Error(`${prefix} ${result}`, { cause: result.data });
};

/** The run time of a `Result`. Its public types and their docs are in `types/result.ts`. */
export abstract class ResultValue extends EnumValue {
  abstract map(fn: Callback): ResultValue;
  abstract mapErr(fn: Callback): ResultValue;
  abstract mapOrElse(fallback: Callback, fn: Callback): unknown;
  abstract andThen(fn: Callback): unknown;

  isOk(): boolean {
    return this.tag === "Ok";
  }

  isErr(): boolean {
    return this.tag !== "Ok";
  }

  isOkAnd(test: Callback<boolean>): boolean {
    return this.tag === "Ok" && test(this.data);
  }

  isErrAnd(test: Callback<boolean>): boolean {
    return this.tag !== "Ok" && test(this.data);
  }

  ok(): OptionValue {
    return this.tag === "Ok" ? some(this.data) : none();
  }

  err(): OptionValue {
    return this.tag === "Ok" ? none() : some(this.data);
  }

  unwrap(): unknown {
    if (this.tag === "Ok") return this.data;
    if (isError(this.data)) throw this.data;
    return fail(this, "Called unwrap() on");
  }

  expect(message: string): unknown {
    return this.tag === "Ok" ? this.data : fail(this, `${message}:`);
  }

  unwrapErr(): unknown {
    return this.tag === "Ok" ? fail(this, "Called unwrapErr() on") : this.data;
  }

  expectErr(message: string): unknown {
    return this.tag === "Ok" ? fail(this, `${message}:`) : this.data;
  }

  unwrapOr(fallback: unknown): unknown {
    return this.tag === "Ok" ? this.data : fallback;
  }

  unwrapOrElse(fallback: Callback): unknown {
    return this.tag === "Ok" ? this.data : fallback(this.data);
  }

  unwrap_or(fallback: unknown): unknown {
    return this.unwrapOr(fallback);
  }

  unwrap_or_else(fallback: Callback): unknown {
    return this.unwrapOrElse(fallback);
  }

  mapOr(fallback: unknown, fn: Callback): unknown {
    return this.tag === "Ok" ? fn(this.data) : fallback;
  }

  inspect(fn: Callback | number): unknown {
    // Chai's printer calls any method of this name with a depth, and wants text.
    if (typeof fn === "number") return `${this}`;
    if (this.tag === "Ok") fn(this.data);
    return this;
  }

  inspectErr(fn: Callback): this {
    if (this.tag !== "Ok") fn(this.data);
    return this;
  }

  and(next: unknown): unknown {
    return this.tag === "Ok" ? next : this;
  }

  andThrough(fn: Callback<ResultValue>): unknown {
    return this.andThen((value) => fn(value).and(this));
  }

  or(other: unknown): unknown {
    return this.tag === "Ok" ? this : other;
  }

  orElse(fn: Callback): unknown {
    return this.tag === "Ok" ? this : fn(this.data);
  }

  recover(which: string | ErrorClass, fn: Callback): unknown {
    if (this.tag === "Ok") return this;
    const error = this.data;
    if (typeof which === "function") return error instanceof which ? fn(error) : this;
    if (error === which) return fn(error);
    // The error may be anything, so `tag` may be absent.
    const variant = error as EnumValue | null | undefined;
    return variant?.tag === which ? fn(variant.data) : this;
  }

  flatten(): unknown {
    return this.tag === "Ok" ? this.data : this;
  }

  transpose(): OptionValue {
    // The public signature admits only a result of an option.
    return this.tag === "Ok" ? (this.data as OptionValue).map(ok) : some(this);
  }

  try(): Step {
    return this.tag === "Ok" ? new Step(true, this.data) : new Step(false, this);
  }
}

// The methods of a typical chain have one body for each variant, which engines
// run faster than a test of the tag. Each class refers to itself by its inner
// name, which is a constant. A bundler makes the outer one a `var`, to be read and checked anew.

/** Like `extends ResultValue`, without the calls to `super` that slow each construction on Bun. */
const asResult = (variant: new (data: unknown) => object): (new (data: unknown) => ResultValue) => {
  Object.setPrototypeOf(variant.prototype, ResultValue.prototype);
  return variant as never; // The line above makes it so.
};

const Success = /* @__PURE__ */ asResult(
  class OkValue {
    declare readonly tag: string;
    declare readonly data: unknown;

    constructor(value: unknown) {
      this.tag = "Ok";
      this.data = value;
    }

    get value(): unknown {
      return this.data;
    }

    match(this: ResultValue, arms: LooseArms): unknown {
      const arm = arms.Ok;
      return arm ? arm(this.data, this) : (arms._ ?? noHandler)(this);
    }

    map(fn: Callback): unknown {
      return new OkValue(fn(this.data));
    }

    mapErr(): this {
      return this;
    }

    mapOrElse(_: Callback, fn: Callback): unknown {
      return fn(this.data);
    }

    andThen(fn: Callback): unknown {
      return fn(this.data);
    }
  },
);

const Failure = /* @__PURE__ */ asResult(
  class ErrValue {
    declare readonly tag: string;
    declare readonly data: unknown;

    constructor(error: unknown) {
      this.tag = "Err";
      this.data = error;
    }

    get error(): unknown {
      return this.data;
    }

    match(this: ResultValue, arms: LooseArms): unknown {
      const arm = arms.Err;
      return arm ? arm(this.data, this) : (arms._ ?? noHandler)(this);
    }

    map(): this {
      return this;
    }

    mapErr(fn: Callback): unknown {
      return new ErrValue(fn(this.data));
    }

    mapOrElse(fallback: Callback): unknown {
      return fallback(this.data);
    }

    andThen(): this {
      return this;
    }
  },
);
