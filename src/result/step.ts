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

  // Neither iterator has a `return`. Where it finds one, tsc's lowered `yield*` goes on after an exit.
  [Symbol.iterator](): Iterator<unknown> {
    return this.done ? this : [this.value].values();
  }

  /** A step that is done serves as its own iterator, and as that iterator's result. */
  next(): this {
    return this;
  }
}
