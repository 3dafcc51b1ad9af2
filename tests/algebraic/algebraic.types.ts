import { expectTypeOf } from "expect-type";
import { Enum, Variant } from "iron-enum/algebraic";

class ReplyVariants<T> {
  Done = Variant<T>();
  Refused = Variant<{ code: number }>();
  Waiting = null;
}
type Reply<T> = Enum<ReplyVariants<T>>;
const Reply = <T>() => Enum.factory(ReplyVariants<T>);

expectTypeOf([Reply<string>().Done("yes"), Reply<string>().Waiting()]).toEqualTypeOf<
  Reply<string>[]
>();
Reply<string | null>().Done(null);
Reply<{ a: 1 } | { b: 2 } | boolean>().Done({ b: 2 });
// @ts-expect-error: a wrong payload
Reply<string>().Done(1);
// @ts-expect-error: a payload for a variant without one
Reply<string>().Waiting(1);

// Exactly one key.
const waiting: Reply<string> = { Waiting: null };
// @ts-expect-error: no key
export const none: Reply<string> = {};
// @ts-expect-error: two keys
export const two: Reply<string> = { Done: "yes", Waiting: null };
// @ts-expect-error: no such variant
export const stray: Reply<string> = { Later: null };
export const wider: Reply<string | number> = Reply<string>().Done("");

// What cannot be a variant.
// @ts-expect-error: undefined
Variant<undefined>();
// @ts-expect-error: void
Variant<void>();
// @ts-expect-error: it admits undefined
Variant<string | undefined>();
// @ts-expect-error: undefined, through a type parameter
Reply<undefined>().Done(undefined);
class Underscore {
  _ = null;
}
// @ts-expect-error: a variant named _
Enum.factory(Underscore);
// @ts-expect-error: a variant named _
export type Bad = Enum<Underscore>;
// @ts-expect-error: a field that is neither
export type Worse = Enum<{ Done: undefined }>;

// Narrowing, and read-only keys.
declare const reply: Reply<string>;
if (reply.Refused !== undefined) {
  expectTypeOf(reply.Refused).toEqualTypeOf<{ code: number }>();
  expectTypeOf(reply.Done).toBeUndefined();
  reply.Refused.code = 1;
  // @ts-expect-error: read-only
  reply.Refused = { code: 1 };
}

// match, also on a value that its initializer has narrowed.
const all = Enum.match(waiting, {
  Done: (text) => text,
  Refused: ({ code }) => code,
  Waiting: (data) => data,
});
expectTypeOf(all).toEqualTypeOf<string | number | null>();
expectTypeOf(Enum.match(reply, { Refused: ({ code }) => code, _: () => false })).toEqualTypeOf<
  number | boolean
>();
// @ts-expect-error: a missing arm
Enum.match(waiting, { Waiting: () => 0 });
// @ts-expect-error: a misspelt arm
Enum.match(reply, { Dome: () => 0, _: () => 0 });
// @ts-expect-error: no enum
Enum.match("Done", { _: () => 0 });

expectTypeOf(Enum.mutate(waiting, Reply<string>().Done("yes"))).toBeVoid();
Enum.mutate(reply, { Waiting: null });
// @ts-expect-error: another enum
Enum.mutate(reply, Reply<number>().Done(1));

export function orElse<T>(given: Reply<T>, fallback: T): Reply<T> {
  return Reply<T>().Done(Enum.match(given, { Done: (value) => value, _: () => fallback }));
}

class TreeVariants {
  Leaf = Variant<number>();
  Node = Variant<{ children: Tree[] }>();
}
type Tree = Enum<TreeVariants>;
export const size = (tree: Tree): number =>
  Enum.match(tree, { Leaf: () => 1, Node: ({ children }) => children.map(size).length });
