// Hands a payload, whatever it is, to a slot of a Vapor component (Vue 3.6).
//
// Such a slot runs once, and Vue gives it a view of the latest slot props. It takes those for the
// props of a node: it spreads them, and reads `key`, `ref` and `class` as its own. So the payload
// travels in a parcel, to a slot of ours that unpacks it.
import { type ComponentInternalInstance, Fragment, h, renderSlot, type Slot } from "vue";
import { kindOf } from "../data/kinds.js";
import type { Branch } from "./branch.js";

interface Parcel {
  readonly payload: unknown;
}

type VaporSlot = (slotProps: unknown) => unknown;

/** The key under which Vue keeps the Vapor slot that `slot` stands for. Vue 3.5 has none to import. */
const vaporKeyOf = (slot: Slot): symbol | undefined =>
  Object.getOwnPropertySymbols(slot).find((key) => key.description === "rawVaporSlot");

/** Whether a view can pass for `payload`. None can for a primitive, or for a `Date` and its like. */
function hasView(payload: unknown): boolean {
  const kind = kindOf(payload);
  return kind === "Object" || kind === "live";
}

/** An object that is always the parcel's latest payload. */
function viewOf(parcel: Parcel): object {
  const latest = () => parcel.payload as object; // `hasView` has checked each one.
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(latest(), key),
      set: (_, key, value) => Reflect.set(latest(), key, value),
      has: (_, key) => Reflect.has(latest(), key),
      deleteProperty: (_, key) => Reflect.deleteProperty(latest(), key),
      ownKeys: () => Reflect.ownKeys(latest()),
      getPrototypeOf: () => Reflect.getPrototypeOf(latest()),
      getOwnPropertyDescriptor(_, key) {
        const own = Reflect.getOwnPropertyDescriptor(latest(), key);
        // A proxy may not report a fixed property that its target lacks.
        return own && { ...own, configurable: true };
      },
    },
  );
}

/** A slot of ours, which runs a Vapor slot with a payload or with a view. */
interface Unpacker {
  readonly vaporSlot: VaporSlot;
  readonly payload: unknown;
  readonly slot: Slot;
}

function unpacker(vaporKey: symbol, vaporSlot: VaporSlot, payload: unknown): Unpacker {
  const unpack = (parcel: Parcel) => vaporSlot(hasView(payload) ? viewOf(parcel) : payload);
  // With that key, Vue runs it as a Vapor slot, and expects no virtual nodes of it.
  const slots = { default: Object.assign(unpack, { [vaporKey]: unpack }) as Slot };
  return { vaporSlot, payload, slot: (next) => [renderSlot(slots, "default", { payload: next })] };
}

const canTake = (last: Unpacker, vaporSlot: VaporSlot, payload: unknown): boolean =>
  last.vaporSlot === vaporSlot &&
  (Object.is(last.payload, payload) || (hasView(last.payload) && hasView(payload)));

/** A node's `ctx` is the component whose template holds it. */
function isInVaporTemplate({ vnode }: ComponentInternalInstance): boolean {
  const owner: ComponentInternalInstance | null | undefined = Reflect.get(vnode, "ctx");
  return Boolean(owner && "__vapor" in owner.type);
}

/**
 * Returns a function, for one component, that adapts a branch whose slot is Vapor's. Vue remounts
 * the content when the unpacker is a new one, so the last is kept for as long as it serves.
 */
export function vaporAdapter(instance: ComponentInternalInstance): (branch: Branch) => Branch {
  let last: Unpacker | undefined;
  return (branch) => {
    const { slot, slotProps } = branch;
    if (!slot) return branch;

    const vaporKey = vaporKeyOf(slot);
    if (!vaporKey) {
      if (!isInVaporTemplate(instance)) return branch;
      // On the server such a slot is an ordinary one, and Vapor hydrates it from a fragment.
      return { ...branch, slot: (props) => [h(Fragment, slot(props))] };
    }

    const vaporSlot: VaporSlot = Reflect.get(slot, vaporKey);
    if (!last || !canTake(last, vaporSlot, slotProps)) {
      last = unpacker(vaporKey, vaporSlot, slotProps);
    }
    return { ...branch, slot: last.slot };
  };
}
