import { isThenable } from "./is-thenable.js";

// No iterator here has a `return`, and so none is a generator. Where tsc's lowered `yield*` finds
// a `return`, it goes on after an exit. tests/lowering runs these under each compiler.

/**
 * What `.try()` returns. It gives `yield*` its `value` if it is `done`, or else yields it. It is
 * far cheaper than a generator, and never changes, so any number of blocks may use it.
 */
export class Step {
  declare readonly done: boolean;
  declare readonly value: unknown;

  constructor(done: boolean, value: unknown) {
    this.done = done;
    this.value = value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.done ? this : [this.value].values();
  }

  /** A step that is done serves as its own iterator, and as that iterator's result. */
  next(): this {
    return this;
  }

  // An async block awaits what the sync iterator gives, but not once esbuild has lowered it.
  // Other steps stay sync, as a lowered `finally` cannot wait.
  get [Symbol.asyncIterator](): (() => AsyncIterator<unknown>) | undefined {
    return isThenable(this.value) ? () => asyncIteratorOf(this) : undefined;
  }
}

/** Takes a step in an async block, where a value that is a promise is awaited. */
export function asyncIteratorOf(step: Step | PromiseLike<Step>): AsyncIterator<unknown> {
  let iterator: Iterator<unknown> | undefined;
  return {
    async next() {
      iterator ??= (await step)[Symbol.iterator]();
      const { done = false, value } = iterator.next();
      return { done, value: await value };
    },
    // swc's lowered `yield*` hands a rejection of `next` to this, and loses it if this is missing.
    async throw(thrown: unknown) {
      throw thrown;
    },
  };
}
