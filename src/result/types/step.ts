/** What `.try()` returns. `yield*` makes a `T` of it, or ends the block with `Exit`. */
export interface TryStep<T, Exit> {
  [Symbol.iterator](): Iterator<Exit, T, unknown>;
}
