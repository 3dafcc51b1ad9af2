// The compiler keeps the literal in `async () => "red"` only if every member of the expected
// result has a `then`. An arm may return anything, so it gets two types: the compiler takes its
// expectations from the first, and lets it pass by the second.

import type { IfLiteral } from "./if-literal.js";

/** The arms `All`, such that an async one keeps a literal that `R` promises. */
export type KeepAwaited<All, R, Later> = IfLiteral<
  Literals<Promised<R>>,
  Later,
  AsyncArms<All, R>,
  All
>;

type Promised<R> = R extends PromiseLike<infer T> ? T : never;

type Literals<T> = (T & (string | number)) | (boolean extends T ? never : `${T & boolean}`);

type AsyncArms<All, R> = { [K in keyof All]: AsyncArm<All[K], R> };

type AsyncArm<Arm, R> = Arm extends (...args: infer Args) => unknown
  ? ((...args: Args) => Promise<Promised<R>> | (Awaited<R> & PromiseLike<never>)) | AnyArm<Args>
  : Arm;

// The compiler cannot merge these signatures, so it expects nothing from them.
type AnyArm<Args extends unknown[]> = { (...args: Args): unknown; <_>(...args: Args): unknown };
