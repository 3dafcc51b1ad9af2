import type {
  EnumFactory,
  EnumKeys,
  KeyedEnumFactory,
  KeylessVariants,
  Variants,
} from "./factory-types.js";
import { isReserved, probeName } from "./names.js";
import { checkName, createTools } from "./tools.js";
import { EnumValue } from "./value.js";

type Factory = Record<string | symbol, unknown>;

const constructorOf =
  (tag: string) =>
  (data: unknown): EnumValue =>
    new EnumValue(tag, data);

const make = (tag: string, data: unknown): EnumValue => new EnumValue(tag, data);

export const keyedFactory = (keys: readonly string[]): Factory => {
  const factory: Factory = { _: createTools(make, keys) };
  for (const tag of keys) {
    checkName(tag);
    factory[tag] = constructorOf(tag);
  }
  return factory;
};

// The Proxy is the factory's prototype, so it is asked only once for each
// variant: after that the constructor is an ordinary property of the factory.
const keylessFactory = (): Factory => {
  const get = (made: Factory, name: string | symbol): unknown => {
    if (typeof name === "string" && !isReserved(name) && !probeName.test(name)) {
      // A frozen factory refuses the property, so `made` keeps it too.
      made[name] ??= constructorOf(name);
      Reflect.set(made, name, made[name], factory);
    }
    return made[name];
  };
  const factory: Factory = { __proto__: new Proxy({}, { get }), _: createTools(make) };
  return factory;
};

/**
 * Defines an enum and returns its factory, with a constructor for each variant.
 *
 * @example
 * ```ts
 * const Job = IronEnum<{ Queued: undefined; Running: { pid: number } }>();
 * type Job = typeof Job._.typeOf;
 *
 * const job: Job = Job.Running({ pid: 7 });
 * job.tag; // => "Running"
 * ```
 */
export function IronEnum<V extends KeylessVariants<V>>(options?: {
  keys?: undefined;
}): EnumFactory<V>;
/**
 * Defines an enum that knows its tags: it needs no Proxy, and `_.parse` refuses other tags.
 *
 * @throws If a key is a reserved name.
 * @example
 * ```ts
 * const Light = IronEnum<{ On: number; Off: undefined }>({ keys: { On: true, Off: true } });
 * Light._.keys; // => ["On", "Off"]
 * ```
 */
export function IronEnum<V extends Variants<V>>(options: {
  keys: EnumKeys<V>;
}): KeyedEnumFactory<V>;
export function IronEnum({ keys }: { keys?: object | undefined } = {}): unknown {
  return keys
    ? keyedFactory(Array.isArray(keys) ? [...keys] : Object.keys(keys))
    : keylessFactory();
}
