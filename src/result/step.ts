/** Returns `value` to `yield*` if `done`, or else yields it. Far cheaper than a generator. */
export class Step {
  declare done: boolean;
  declare readonly value: unknown;

  constructor(done: boolean, value: unknown) {
    this.done = done;
    this.value = value;
  }

  next(): { done: boolean; value: unknown } {
    const { done, value } = this;
    this.done = true;
    return { done, value };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
