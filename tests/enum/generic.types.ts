import { expectTypeOf } from "expect-type";
import {
  type EnumFactory,
  type EnumJson,
  type EnumOf,
  GenericEnum,
  type GenericEnumFactory,
  type GenericVariants,
  type KeyedGenericEnumFactory,
  match,
  type Option,
  type Result,
} from "iron-enum";
import { matchPattern } from "iron-enum/patterns";
import { revive, toPlain } from "iron-enum/plain";
import { KeyedRemote, Remote, type RemoteOf, type RemoteVariants } from "./remote.js";

declare const remote: Remote<number, string>;
declare const result: Result<number, string>;
declare const option: Option<number>;

// Constructors infer the type arguments from the payload, or else from what is expected.
expectTypeOf(Remote).toEqualTypeOf<GenericEnumFactory<RemoteOf>>();
const [idle, got, failed] = [Remote.Idle(), Remote.Got(5), Remote.Failed("gone")];
expectTypeOf(idle).toEqualTypeOf<Remote<never, never>>();
expectTypeOf(got).toEqualTypeOf<Remote<number, never>>();
expectTypeOf(failed).toEqualTypeOf<Remote<never, string>>();
export const all: Remote<number, string>[] = [idle, got, failed];
export const literal: Remote<[1, 2], "gone"> = option.isSome()
  ? Remote.Got([1, 2])
  : Remote.Failed("gone");
export const callback: Remote<(n: number) => number, never> = Remote.Got((n) => n + 1);
expectTypeOf(Remote.Idle<number, string>()).toEqualTypeOf<Remote<number, string>>();
expectTypeOf([1].map(Remote.Got)).toEqualTypeOf<Remote<number, never>[]>();
// @ts-expect-error: not the expected payload
export const wrong: Remote<number, string> = Remote.Got("5");
// @ts-expect-error: no payload
Remote.Got();
// @ts-expect-error: a payload for a variant without one
Remote.Idle(1);
// @ts-expect-error: no such variant
Remote.Loading();

// One factory serves generic code, and its constructors are arms.
export const map = <T, U, E>(from: Remote<T, E>, fn: (value: T) => U): Remote<U, E> =>
  from.match({ Idle: Remote.Idle, Got: (value) => Remote.Got(fn(value)), Failed: Remote.Failed });
export const fromResult = <T, E>(from: Result<T, E>): Remote<T, E> =>
  from.match({ Ok: Remote.Got, Err: Remote.Failed });
expectTypeOf(map(remote, String)).toEqualTypeOf<Remote<string, string>>();
const inferred = result.match({ Ok: Remote.Got, Err: Remote.Failed });
expectTypeOf(inferred).toEqualTypeOf<Remote<number, never> | Remote<never, string>>();
expectTypeOf(map(inferred, String)).toEqualTypeOf<Remote<string, string>>();
expectTypeOf(inferred.match({ Idle: () => null, Got: (n) => n, Failed: (e) => e })).toEqualTypeOf<
  null | number | string
>();
export const viaFunction: Remote<number, never> = match(option, {
  Some: Remote.Got,
  None: Remote.Idle,
});
// @ts-expect-error: the payloads are the other way round
export const swapped: Remote<number, string> = result.match({ Ok: Remote.Failed, Err: Remote.Got });

// Patterns.
export const viaPattern: Remote<number, string> = matchPattern(result, {
  Ok: Remote.Got,
  Err: Remote.Failed,
});
export const both = <T, U, E>(a: Remote<T, E>, b: Remote<U, E>): Remote<[T, U], E> =>
  matchPattern([a, b], {
    "Got, Got": (first, second) => Remote.Got([first, second]),
    "Failed, _": (error) => Remote.Failed(error),
    "_, Failed": (_, error) => Remote.Failed(error),
    _: () => Remote.Idle(),
  });
expectTypeOf(matchPattern(Remote.Got(option), { "Got.Some": (n) => n, _: () => 0 })).toBeNumber();
// @ts-expect-error: a missing arm
matchPattern(remote, { Idle: () => 0, Got: () => 0 });

// Its tools.
type Unknown = RemoteVariants<unknown, unknown>;
expectTypeOf<typeof Remote._.typeOf>().toEqualTypeOf<Remote<unknown, unknown>>();
expectTypeOf<typeof Remote._.typeTags>().toEqualTypeOf<"Idle" | "Got" | "Failed">();
expectTypeOf<typeof Remote._.typeJson>().toEqualTypeOf<EnumJson<Unknown>>();
expectTypeOf<typeof KeyedRemote._.typeGeneric>().toEqualTypeOf<RemoteOf>();
const parsed = Remote._.parse(null);
expectTypeOf(parsed).toEqualTypeOf<Remote<unknown, unknown>>();
expectTypeOf(Remote._.parse<number, string>(null)).toEqualTypeOf<Remote<number, string>>();
expectTypeOf(KeyedRemote._.fromJSON<number>(null)).toEqualTypeOf<Remote<number, unknown>>();
export const claimed: Remote<number, string> = Remote._.parse(null);
JSON.parse("{}", Remote._.reviver);
declare const valueIn: <V>(factory: EnumFactory<V>) => EnumOf<V>;
expectTypeOf(valueIn(Remote)).toEqualTypeOf<Remote<unknown, unknown>>();

// Keys, and names.
expectTypeOf(KeyedRemote).toEqualTypeOf<KeyedGenericEnumFactory<RemoteOf>>();
expectTypeOf([...KeyedRemote._.keys]).toEqualTypeOf<(keyof Unknown)[]>();
expectTypeOf(revive(toPlain({ remote }), KeyedRemote).remote).toEqualTypeOf<typeof remote>();
expectTypeOf(revive(toPlain(remote))).toEqualTypeOf<typeof remote>();
// @ts-expect-error: a forgotten key
GenericEnum<RemoteOf>({ keys: { Idle: true, Got: true } });
// @ts-expect-error: a misspelt key
GenericEnum<RemoteOf>({ keys: ["Idel"] });
interface Named<Name extends string> extends GenericVariants {
  variants: Record<Name, this["A"]>;
}
// @ts-expect-error: reserved
GenericEnum<Named<"then">>({ keys: ["then"] });
// @ts-expect-error: a factory without keys would take it for a probe
GenericEnum<Named<"__meta">>();
GenericEnum<Named<"__meta">>({ keys: ["__meta"] });
// @ts-expect-error: the variants themselves are no description
GenericEnum<Unknown>();
// @ts-expect-error: a description without variants
GenericEnum<GenericVariants>();

// Recursion, with the variants in an interface.
interface TreeVariants<T> {
  Empty: undefined;
  Leaf: T;
  Node: { left: Tree<T>; right: Tree<T> };
}
type Tree<T> = EnumOf<TreeVariants<T>>;
interface TreeOf extends GenericVariants {
  variants: TreeVariants<this["A"]>;
}
const Tree = GenericEnum<TreeOf>();
const tree = Tree.Node({
  left: Tree.Empty(),
  right: Tree.Node({ left: Tree.Leaf(1), right: Tree.Leaf(2) }),
});
expectTypeOf(tree).toEqualTypeOf<Tree<number>>();
export const mapTree = <T, U>(from: Tree<T>, fn: (value: T) => U): Tree<U> =>
  from.match({
    Empty: Tree.Empty,
    Leaf: (value) => Tree.Leaf(fn(value)),
    Node: ({ left, right }) => Tree.Node({ left: mapTree(left, fn), right: mapTree(right, fn) }),
  });
// @ts-expect-error: leaves of two types
Tree.Node({ left: Tree.Leaf(1), right: Tree.Leaf("2") });

// Three parameters, optional payloads, and bounds.
type ThreeVariants<A, B, C> = { All: [A, B, C]; Maybe: A | undefined; Last?: C };
interface ThreeOf extends GenericVariants {
  variants: ThreeVariants<this["A"], this["B"], this["C"]>;
}
const Three = GenericEnum<ThreeOf>();
const [three, maybe, last] = [Three.All([1, "", new Date()]), Three.Maybe(1), Three.Last()];
expectTypeOf(three).toEqualTypeOf<EnumOf<ThreeVariants<number, string, Date>>>();
expectTypeOf(maybe).toEqualTypeOf<EnumOf<ThreeVariants<number, never, never>>>();
expectTypeOf(last).toEqualTypeOf<EnumOf<ThreeVariants<never, never, never>>>();

type ChangeVariants<Row extends { id: number }> = { Put: Row; Drop: Row["id"] };
interface ChangeOf extends GenericVariants {
  A: { id: number };
  variants: ChangeVariants<this["A"]>;
}
const Change = GenericEnum<ChangeOf>();
export const put: EnumOf<ChangeVariants<{ id: number; name: string }>> = Change.Put({
  id: 1,
  name: "",
});
expectTypeOf(Change.Put({ id: 1, name: "" }).as("Put").data.name).toBeString();
expectTypeOf(Change._.parse(null).as("Put").data).toEqualTypeOf<{ id: number }>();
// @ts-expect-error: outside the bound
Change.Put({ name: "" });

// A payload may be left out only where its type arguments admit `undefined`.
type SlotVariants<T> = {
  Filled: [T] extends [never] ? undefined : { value: T };
  Texts: T[] extends string[] ? undefined : T;
};
interface SlotOf extends GenericVariants {
  variants: SlotVariants<this["A"]>;
}
const Slot = GenericEnum<SlotOf>();
expectTypeOf(Slot.Filled()).toEqualTypeOf<EnumOf<SlotVariants<never>>>();
expectTypeOf(Slot.Filled<number>({ value: 1 }).as("Filled").data.value).toBeNumber();
// @ts-expect-error: with this argument there is a payload
Slot.Filled<number>();
// @ts-expect-error: the same, by what is expected
export const hollow: EnumOf<SlotVariants<number>> = Slot.Filled();
// @ts-expect-error: the same, for the one variant
Slot._.exact.Filled<number>();
Slot.Texts<string>();
// @ts-expect-error: only texts have none
Slot.Texts<number>();
