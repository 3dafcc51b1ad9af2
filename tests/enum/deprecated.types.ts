import { expectTypeOf } from "expect-type";
import {
  type ArmKeys,
  type EnumFactory,
  type EnumJson,
  type EnumOf,
  IronEnum,
  type IronEnumFactory,
  type IronEnumVariant,
  type IronEnumVariantUnion,
  type IronEnumWireFormat,
  Ok,
  type Option,
  type OptionVariant,
  type Result,
  type ResultVariant,
  type VariantOf,
  type VariantsRecord,
} from "iron-enum";

type V = { Queued: undefined; Running: number };

expectTypeOf<IronEnumFactory<V>>().toEqualTypeOf<EnumFactory<V>>();
expectTypeOf<IronEnumVariantUnion<V>>().toEqualTypeOf<EnumOf<V>>();
expectTypeOf<IronEnumWireFormat<V>>().toEqualTypeOf<EnumJson<V>>();
expectTypeOf<IronEnumVariant<"Running", number, V>>().toEqualTypeOf<VariantOf<V, "Running">>();
expectTypeOf<IronEnumVariant<keyof V, V[keyof V], V>>().toEqualTypeOf<EnumOf<V>>();
expectTypeOf<ResultVariant<{ Ok: 1; Err: 2 }>>().toEqualTypeOf<Result<1, 2>>();
expectTypeOf<OptionVariant<{ Some: 1; None: undefined }>>().toEqualTypeOf<Option<1>>();
// @ts-expect-error: no such variant
export type Misspelt = IronEnumVariant<"Runing", number, V>;
// @ts-expect-error: a result has two sides
export type Half = ResultVariant<{ Ok: 1 }>;

declare const keysOf: <Given extends PropertyKey>(arms: ArmKeys<Given>) => Given;
expectTypeOf(keysOf({ Queued: () => 0, _: () => 1 })).toEqualTypeOf<"Queued" | "_">();

// Generic code, as programs for the npm package have it.
const wrap = <T, E>(value: T): ResultVariant<{ Ok: T; Err: E }> => Ok(value);
const valueOr = <T>(option: OptionVariant<{ Some: T; None: undefined }>, other: T): T =>
  option.unwrapOr(other);
declare const option: Option<number>;
expectTypeOf(wrap<1, 2>(1)).toEqualTypeOf<Result<1, 2>>();
expectTypeOf(valueOr(option, 1)).toBeNumber();

const define = <W extends VariantsRecord>(): IronEnumFactory<W> => IronEnum<W>();
const defineKeyed = <W extends VariantsRecord>(keys: (keyof W & string)[]) => IronEnum<W>({ keys });
const load = <W extends VariantsRecord>(
  factory: IronEnumFactory<W>,
  wire: IronEnumWireFormat<W>,
): IronEnumVariantUnion<W> => factory._.parse(wire);
const tagOf = <W extends VariantsRecord>(value: IronEnumVariantUnion<W>): keyof W => value.tag;

const Job = define<V>();
expectTypeOf(Job).toEqualTypeOf<EnumFactory<V>>();
expectTypeOf(defineKeyed<V>(["Queued", "Running"]).Queued()).toEqualTypeOf<EnumOf<V>>();
expectTypeOf(load(Job, { tag: "Running", data: 1 })).toEqualTypeOf<EnumOf<V>>();
expectTypeOf(tagOf(Job.Queued())).toEqualTypeOf<keyof V>();
