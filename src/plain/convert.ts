import { type Fields, fieldKeys, isDense, shallowCopy } from "../data/fields.js";
import { type Kind, kindOf } from "../data/kinds.js";
import type { UnknownVariant } from "../enum/types/value.js";

/** What a conversion puts in place of a part: a new object, whose fields it then converts too. */
export interface Conversion {
  /** Without this, a live value stays as it is, payload and all. */
  readonly live?: (value: UnknownVariant) => object;
  /** It gets a copy of a plain object, so that a getter is read once. `undefined` keeps it. */
  readonly object?: (copy: Fields) => object | undefined;
}

/** A part that can hold others. */
interface Container {
  /** Its replacement, or else a shallow copy that is used only if something in it changes. */
  readonly copy: object;
  /** For a dense array this is `"dense"`. */
  readonly kind: Kind | "dense";
  readonly isReplaced: boolean;
  readonly holders: Container[];
}

/**
 * Replaces parts of `root`, and copies whatever holds such a part, however indirectly.
 * It uses no recursion: a loop over a `Map` or a `Set` also visits what is added on the way.
 */
export function convert(root: unknown, conversion: Conversion): unknown {
  const containers = new Map<unknown, Container>();
  const changed = new Set<Container>();

  const discover = (part: unknown): Container | undefined => {
    const container = containerFor(part, conversion);
    if (container) containers.set(part, container);
    if (container?.isReplaced) changed.add(container);
    return container;
  };
  const converted = (part: unknown): unknown => {
    const container = containers.get(part);
    return container && changed.has(container) ? container.copy : part;
  };

  discover(root);
  for (const holder of containers.values()) {
    swapObjects(holder, (part) => {
      (containers.get(part) ?? discover(part))?.holders.push(holder);
      return part;
    });
  }
  for (const { holders } of changed) {
    for (const holder of holders) changed.add(holder);
  }
  for (const container of changed) swapObjects(container, converted);
  return converted(root);
}

function containerFor(part: unknown, conversion: Conversion): Container | undefined {
  const kind = kindOf(part);
  if (!kind || kind === "Date" || kind === "TypedArray") return undefined;
  // Each cast repeats what the kind says.
  if (kind === "live") {
    const copy = conversion.live?.(part as UnknownVariant);
    return copy && { copy, kind, isReplaced: true, holders: [] };
  }
  if (kind === "Array" && isDense(part as unknown[])) {
    return { copy: (part as unknown[]).slice(), kind: "dense", isReplaced: false, holders: [] };
  }
  const copy = shallowCopy(part as object, kind);
  const replacement = kind === "Object" ? conversion.object?.(copy) : undefined;
  return { copy: replacement ?? copy, kind, isReplaced: replacement !== undefined, holders: [] };
}

/** Puts what `swap` gives in place of each object that the copy holds, and keeps their order. */
function swapObjects({ copy, kind }: Container, swap: (part: object) => unknown): void {
  const swapped = (part: unknown) => (typeof part === "object" && part ? swap(part) : part);
  // Each cast repeats what the kind says.
  if (kind === "dense") {
    const items = copy as unknown[];
    for (let index = 0; index < items.length; index++) items[index] = swapped(items[index]);
    return;
  }
  if (kind === "Map") {
    const map = copy as Map<unknown, unknown>;
    const entries = [...map];
    map.clear();
    for (const [key, value] of entries) map.set(swapped(key), swapped(value));
  } else if (kind === "Set") {
    const set = copy as Set<unknown>;
    const members = [...set];
    set.clear();
    for (const member of members) set.add(swapped(member));
  }
  const fields = copy as Fields;
  for (const key of fieldKeys(fields)) fields[key] = swapped(fields[key]);
}
