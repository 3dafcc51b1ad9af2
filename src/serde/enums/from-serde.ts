// Serde's default shape, for types that a generator has written: no description, and no checks.

import { familyOf } from "../../data/kinds.js";
import { show } from "../../enum/show.js";
import { checkName } from "../../enum/tools.js";
import type { Tagged } from "../../enum/types/arms.js";
import type { EnumOf } from "../../enum/types/value.js";
import { EnumValue } from "../../enum/value.js";
import type { Result } from "../../result/result.js";
import { err, ok } from "../../result/result-value.js";
import { fail } from "../core/fail.js";
import { asObject } from "../core/json.js";
import { sketch } from "../core/refusals.js";

/** The keys that `Member` must have. A generator may add the other variants' keys as `?: never`. */
type RequiredKey<Member, K extends keyof Member = keyof Member> = K extends unknown
  ? Member extends Record<K, unknown>
    ? K
    : never
  : never;

type TagOf<Member> = Member extends string ? Member : RequiredKey<Member> & string;

type PayloadOf<Json, Tag extends string> = Json extends { readonly [K in Tag]: infer Data }
  ? Data
  : never;

/** The variants of a union in serde's default shape, as `IronEnum` takes them. */
type VariantsFromSerde<Json> = {
  [Member in Json as TagOf<Member>]: Member extends string
    ? undefined
    : PayloadOf<Member, TagOf<Member>>;
} & {};

/** What `fromSerde` gives for the union `Json`. */
export type FromSerde<Json> = [Json] extends [{ readonly Ok: unknown } | { readonly Err: unknown }]
  ? Result<PayloadOf<Json, "Ok">, PayloadOf<Json, "Err">>
  : EnumOf<VariantsFromSerde<Json>>;

type IsOne<T, All = T> = [T] extends [never]
  ? false
  : T extends unknown
    ? [All] extends [T]
      ? true
      : false
    : never;

type Misfit<Member> = Member extends string
  ? never
  : IsOne<TagOf<Member>> extends true
    ? never
    : Member;

/** Nothing more if each member of `Json` is a variant, and else a complaint that no argument fits. */
type Checked<Json> = [Misfit<Json>] extends [never]
  ? unknown
  : {
      "Each member must be a string or an object with one key. For a tag field, use matchBy": Misfit<Json>;
    };

// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` and `void` both mean no payload
type NoPayload = undefined | void;

/** What `toSerde` gives for a value of `E` that has no payload. */
type Bare<E extends Tagged> = E extends { readonly isOk: unknown }
  ? { [K in E["tag"]]: null }
  : E["tag"];

type MayBeAbsent<Data> = unknown extends Data ? true : Data extends NoPayload ? true : false;

/** What `toSerde` gives for the enum `E`. */
export type ToSerde<E extends Tagged> = E extends { readonly data: never }
  ? never
  : E extends { readonly data: NoPayload }
    ? Bare<E>
    : { [K in E["tag"]]: E["data"] } | (true extends MayBeAbsent<E["data"]> ? Bare<E> : never);

/** The bare form, if the payload's type names `undefined`. A type parameter or `unknown` does not. */
// `IfLiteral` is written out, since a user's declarations could not name it.
type BareIfOptional<E extends Tagged> = [E["tag"], { of: Record<Optional<E["data"]>, 0> }] extends [
  unknown,
  { of: { " "?: never } },
]
  ? never
  : Bare<E>;

type Optional<Data> = unknown extends Data
  ? never
  : true extends MayBeAbsent<Data>
    ? "optional"
    : never;

/** The values made from `{ Tag: undefined }`, as wasm-bindgen has `None`. They are no unit variants. */
const holdingUndefined: WeakSet<object> = /* @__PURE__ */ new WeakSet();

const make = (tag: string, data: unknown): object => {
  if (tag === "Ok") return ok(data);
  return tag === "Err" ? err(data) : new EnumValue(tag, data);
};

/**
 * Makes a live value of an enum in serde's default shape, typed from its argument.
 * `{ Ok } | { Err }` becomes a `Result`. The payload stays as it is, and is not checked.
 *
 * @throws If `json` is neither a string nor an object with one key, or names a reserved tag.
 * @example
 * ```ts
 * type Message = "Quit" | { Write: string };
 * const size = (message: Message) => fromSerde(message).match({ Quit: () => 0, Write: (text) => text.length });
 * size({ Write: "hi" }); // => 2
 * ```
 */
export function fromSerde<Json extends string | object>(
  json: Json & Checked<Json>,
): FromSerde<Json>;
export function fromSerde(json: unknown): unknown {
  if (typeof json === "string") {
    checkName(json);
    return new EnumValue(json, undefined);
  }
  const object = asObject(json) ?? {};
  const [tag, more] = Object.keys(object);
  if (tag === undefined || more !== undefined) {
    fail(
      `fromSerde needs a variant's name, or an object with that as its one key, got ${sketch(json)}`,
    );
  }
  checkName(tag);
  const value = make(tag, object[tag]);
  if (object[tag] === undefined) holdingUndefined.add(value);
  return value;
}

/**
 * Writes one level of an enum value in serde's default shape. The payload stays as it is.
 *
 * @throws If `value` is no enum value.
 * @example
 * ```ts
 * const Message = IronEnum<{ Quit: undefined; Write: string }>();
 * toSerde(Message.Quit()); // => "Quit"
 * toSerde(Message.Write("hi")); // => { Write: "hi" }
 * ```
 */
export function toSerde<E extends Tagged, Expected = never>(
  value: E,
  // A generic payload may be `undefined`, so there only the union that the context expects can tell.
): E extends FromSerde<Expected> ? Expected | BareIfOptional<E> : ToSerde<E>;
export function toSerde(value: Tagged): unknown {
  if (typeof value?.tag !== "string") fail(`toSerde needs an enum value, got ${show(value)}`);
  const { tag, data } = value;
  if (data !== undefined || holdingUndefined.has(value)) return { [tag]: data };
  // Rust's `Ok(())` has a payload.
  return familyOf(value) === "Result" ? { [tag]: null } : tag;
}
