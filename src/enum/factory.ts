import { isReserved, probeName } from "./names.js";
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

export const createFactory = (keys?: readonly string[]): Factory => {
  const factory: Factory = { _: createTools(keys) };
  // A frozen factory refuses new properties, so the constructors are kept here too.
  const made: Factory = {};
  const add = (tag: string): void => {
    checkName(tag);
    made[tag] ??= (data: unknown) => new EnumValue(tag, data);
    // Defined, not assigned: after 16 assignments V8 would make the factory a slow hash table.
    // The descriptor is that of an assignment, so that a spy can replace the constructor.
    Reflect.defineProperty(factory, tag, Reflect.getOwnPropertyDescriptor(made, tag) as object);
  };

  if (keys) keys.forEach(add);
  else {
    // The Proxy is the factory's prototype, so it is asked only once for each
    // variant: after that the constructor is an ordinary property of the factory.
    Reflect.setPrototypeOf(
      factory,
      new Proxy(made, {
        get(_, name) {
          if (typeof name === "string" && !isReserved(name) && !probeName.test(name)) add(name);
          return made[name];
        },
        // A spy asks `in` before it reads. So does duck typing, but not about a name with a capital.
        has: (_, name) => typeof name === "string" && /^[A-Z]/.test(name),
      }),
    );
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
export function IronEnum({ keys }: { keys?: object | undefined } = {}): unknown {
  return createFactory(keys && (Array.isArray(keys) ? [...keys] : Object.keys(keys)));
}
