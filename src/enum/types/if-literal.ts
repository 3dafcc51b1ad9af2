/**
 * `Then` if `Keys` has a literal and no type parameter, or else `Else`. Unlike a plain test, it
 * answers even for a type parameter: a type with only optional keys refuses an object just if that
 * has other, known keys. So as not to answer where it is written, it waits for `Later`.
 */
export type IfLiteral<Keys extends PropertyKey, Later, Then, Else> = [
  Later,
  { of: Record<AllOrNone<Keys>, 0> },
] extends [unknown, { of: { " "?: never } }]
  ? Else
  : Then;

// One type parameter among the keys leaves them all unknown.
type AllOrNone<Keys> = [Keys] extends [unknown] ? Keys : never;
