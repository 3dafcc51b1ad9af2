import { expectTypeOf } from "expect-type";
import type { EnumOf, Option, Result } from "iron-enum";
import { matches } from "iron-enum/patterns";

type User = { name: string };
type Fault = EnumOf<{ NotFound: { id: number }; Gone: { id: string }; Offline: undefined }>;
type Reply = Result<Option<User>, Fault>;
declare const reply: Reply;
declare const flag: boolean;

expectTypeOf(matches(reply, "_")).toEqualTypeOf<boolean>();

// A hit narrows along the path. A miss rules out only the variants that are covered whole.
if (matches(reply, "Ok.Some")) expectTypeOf(reply.data.data).toEqualTypeOf<User>();
else expectTypeOf(reply.tag).toEqualTypeOf<"Ok" | "Err">();

if (matches(reply, "Err.NotFound | Err.Gone"))
  expectTypeOf(reply.data.data.id).toEqualTypeOf<number | string>();
else expectTypeOf(reply.tag).toEqualTypeOf<"Ok" | "Err">();

if (matches(reply, "Ok")) expectTypeOf(reply.data).toEqualTypeOf<Option<User>>();
else expectTypeOf(reply.data).toEqualTypeOf<Fault>();

if (matches(reply, "Ok.None | Err")) expectTypeOf(reply.tag).toEqualTypeOf<"Ok" | "Err">();
else expectTypeOf(reply.tag).toEqualTypeOf<"Ok">();

// A narrowed value keeps its methods.
if (matches(reply, "Ok.Some")) expectTypeOf(reply.unwrap().unwrap()).toEqualTypeOf<User>();

// Literals, open types and nullable payloads.
{
  const status = null as unknown as Result<User | null, number>;
  if (matches(status, "Err.404 | Err.-1")) expectTypeOf(status.data).toEqualTypeOf<404 | -1>();
  else expectTypeOf(status.data).toEqualTypeOf<User | null | number>();
  if (matches(status, "Ok.null")) expectTypeOf(status.data).toEqualTypeOf<null>();
  const side = "a" as "a" | "b" | "c";
  if (matches(side, "a | b")) expectTypeOf(side).toEqualTypeOf<"a" | "b">();
  else expectTypeOf(side).toEqualTypeOf<"c">();
  const caught = null as unknown as Result<1, unknown>;
  if (!matches(caught, "Err.Gone")) expectTypeOf(caught.tag).toEqualTypeOf<"Ok" | "Err">();
  const parsed = null as unknown as Result<ReturnType<typeof JSON.parse>, 1>;
  if (!matches(parsed, "Ok.Some")) expectTypeOf(parsed.tag).toEqualTypeOf<"Ok" | "Err">();
  const plain = { tag: "Idle" } as { tag: "Idle" | "Busy" };
  if (matches(plain, "Idle")) expectTypeOf(plain.tag).toEqualTypeOf<"Idle">();
  else expectTypeOf(plain.tag).toEqualTypeOf<"Idle" | "Busy">();
}

// Several values.
{
  expectTypeOf(matches([reply, flag], "Ok.Some, true")).toEqualTypeOf<boolean>();
  const pair = [reply, flag] as const;
  if (matches(pair, "Ok.Some, true")) expectTypeOf(pair[0].data.data).toEqualTypeOf<User>();
  else expectTypeOf(pair[0].tag).toEqualTypeOf<"Ok" | "Err">();
}

// A pattern that is one of several is checked, and narrows nothing.
{
  const pattern = flag ? "Ok" : "Err";
  if (!matches(reply, pattern)) expectTypeOf(reply.tag).toEqualTypeOf<"Ok" | "Err">();
  // @ts-expect-error
  matches(reply, flag ? "Ok" : "Er");
  // @ts-expect-error
  matches(reply, "Ok" as string);
  const text = "" as string;
  if (!matches(text, "a" as string)) expectTypeOf(text).toBeString();
}

// @ts-expect-error
matches(reply, "Ok.Som");
// @ts-expect-error
matches(reply, "Ok, _");
// @ts-expect-error
matches([reply, flag], "Ok");

// As a filter.
expectTypeOf([reply].flatMap((r) => (matches(r, "Ok.Some") ? [r.data.data] : []))).toEqualTypeOf<
  User[]
>();

// Type parameters.
export function inner<T, E>(nested: Result<Option<T>, E>): T | undefined {
  return matches(nested, "Ok.Some") ? nested.data.data : undefined;
}
export function isOn<On extends boolean, E>(on: On, result: Result<On, E>): boolean {
  return matches(on, "true") && matches(result, "Ok.true | Err");
}
export function nameIn<S extends Reply>(subject: S): string {
  // @ts-expect-error
  matches(subject, "Ok.Som");
  return matches(subject, "Ok.Some") ? subject.data.data.name : subject.tag;
}
