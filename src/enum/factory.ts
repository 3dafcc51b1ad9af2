import { isProbe, isReserved } from "./names.js";
import { checkName, createTools } from "./tools.js";
import type {
  EnumFactory,
  EnumKeys,
  KeyedEnumFactory,
  KeylessVariants,
  Variants,
} from "./types/factory.js";
import { EnumValue } from "./value.js";

type Factory = Record<string | symbol, unknown>;
type Constructor = (data: unknown) => EnumValue;

/** What `IronEnum` and `GenericEnum` take. */
export interface Options {
  keys?: object | undefined;
}

/** The tags in the option `keys`, which is a list or a record. */
export const tagsIn = ({ keys }: Options): string[] | undefined => {
  if (!keys) return undefined;
  return Array.isArray(keys) ? [...keys] : Object.keys(keys);
};

const constructorOf =
  (tag: string): Constructor =>
  (data) =>
    new EnumValue(tag, data);

// Defined, not assigned: after 16 assignments V8 would make the factory a slow hash table.
// The descriptor is that of an assignment, so that a spy can replace the constructor.
const define = (factory: Factory, tag: string, value: unknown): boolean =>
  Reflect.defineProperty(factory, tag, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });

/**
 * The prototype of a factory without keys. It is asked only once for each variant: after that the
 * constructor is an ordinary property of the factory.
 */
const learnTags = (factory: Factory, known: Factory): object =>
  new Proxy(known, {
    get(_, name) {
      if (typeof name === "string" && !isReserved(name) && !isProbe(name)) {
        known[name] ??= constructorOf(name);
        define(factory, name, known[name]);
      }
      return known[name];
    },
    // A spy asks `in` before it reads. So does duck typing, but not about a name with a capital.
    has: (_, name) => typeof name === "string" && /^[A-Z]/.test(name),
  });

export const createFactory = (keys?: readonly string[]): Factory => {
  // Were this the factory itself, a deep freeze of that would never end.
  const exact: Factory = {};
  const factory: Factory = { _: createTools(exact, keys) };
  if (!keys) {
    // A frozen factory refuses new properties, so the constructors are kept here too.
    const known: Factory = {};
    for (const each of [factory, exact]) Object.setPrototypeOf(each, learnTags(each, known));
    return factory;
  }
  for (const tag of keys) {
    checkName(tag);
    define(factory, tag, constructorOf(tag));
    define(exact, tag, factory[tag]);
  }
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
export function IronEnum(options: Options = {}): unknown {
  return createFactory(tagsIn(options));
}
