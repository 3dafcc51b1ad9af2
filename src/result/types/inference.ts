// Types that steer the compiler's inference, and stand for nothing at run time.
// tests/toolchain/result-cost.check.ts counts the instantiations that a change costs.
//
// A method such as `andThen` infers `N`, the very union that its callback returns, and works out
// its own result from that. The compiler cannot run that backwards, so the type that the caller
// expects takes another way to the callback: `Expecting` infers `U` and `F` from it, and `Offered`
// hands them to the callback. Neither changes what is accepted or returned.

/** `T`, in a place that `T` is not inferred from: `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<T> = { 0: T }[T extends unknown ? 0 : never];

/** `T`, of which the type that the caller expects says nothing. That spares the compiler the search. */
export type Unexpected<T, Stage> = { 0: T }[Stage extends unknown ? 0 : never];

/** Holds a value's payload types in a place where inference cannot mix them up. */
export interface Marked<T, E, Nothing = never> {
  /** For the compiler only: no value has this property. */
  readonly "~types"?: { readonly ok: T; readonly err: E; readonly nothing: Nothing } | undefined;
}

/**
 * `Actual`, with `Hints` inferred from the type that the caller expects. `Stage` is never
 * inferred: it holds the choice back until the call, and generic code cannot stall it.
 *
 * `Hints` is most often `Marked<U, F, N>`. That makes `N` `never` until the argument is known,
 * since its constraint would offer the callback `unknown` and drown the other two.
 */
export type Expecting<Actual, Hints, Stage> = [Stage] extends [unknown] ? Actual : Hints;

/**
 * `Shape` until the argument's own type `N` is known, and then nothing. Beside a parameter's type,
 * it keeps the literals that fit `Shape` from widening, and no message shows it. `Shape` must be made
 * of real results or options, since a call such as `promise.then(fn)` takes it into its own type.
 */
export type Offered<Shape, N> = [N] extends [never] ? Shape : never;

/** `T`, or a promise of it. */
export type Eventually<T> = T | PromiseLike<T>;

/** What a callback returns that may be async: `T` is inferred whole, and so keeps its name. */
export type Returned<T, Stage, Also = T> = [Stage] extends [unknown]
  ? Uninferred<T> | Eventually<Uninferred<Also>>
  : T;

/**
 * Refuses a block that yields a whole `.try()`. `Bare` is inferred from no other block. It is the
 * `this` of `gen`, since a message about the block would spell out the generator's types. `Bare` is
 * `unknown` where the signature is taken apart, as by `bind`.
 */
export type Starred<Bare> = [Bare] extends [never]
  ? unknown
  : [Bare] extends [object]
    ? { readonly "write 'yield*', with the star": never }
    : unknown;

/** No value fits this. It keeps literals that fit `T` from widening, where they are no payloads. */
export type WantedAs<T> = Uninferred<T> & { readonly "~wanted": never };

/**
 * A place from which `T` is inferred as `never`, and that makes no two types differ. `infer` looks
 * at one member of a union at a time, and would take a payload that the member lacks for `unknown`.
 */
export type Lacking<T> = { readonly payload: T } | object;

/**
 * The arguments of `Ok` and `Err`, which may be none if `T` admits `undefined`. Overloads would make
 * `items.map(Ok)` infer `unknown`, and a default for `T` would refuse an object with methods before
 * the compiler had looked at it. So a payload is inferred from the key `0`, and without one, from `pop`:
 * `[]` gives `undefined`, and `number[]`, as `Ok.apply(null, [1])` sees it, `number | undefined`.
 */
export type PayloadArgs<T> =
  | [payload: Uninferred<T>, ...ignored: unknown[]]
  | (Uninferred<T>[] & ({ 0: T } | { pop(): Popped<T> }));

/** `T`. For inference it is `T & void`, which gives way to a payload. */
// biome-ignore lint/suspicious/noConfusingVoidType: a promise of `void` passes one on
type Popped<T> = [T] extends [unknown] ? Uninferred<T> : T & void;
