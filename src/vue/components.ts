import {
  type Component,
  type ComponentInternalInstance,
  getCurrentInstance,
  onDeactivated,
  onUnmounted,
  type Slot,
  type Slots,
  type VNode,
} from "vue";
import { isReserved } from "../enum/names.js";
import { clip, show } from "../enum/show.js";
import type { Tagged } from "../enum/types/arms.js";
import type { GenericVariants } from "../enum/types/generic.js";
import { type Branch, renderBranch } from "./branch.js";
import { finishLeaving, underParents } from "./parents.js";
import type {
  EnumMatchComponent,
  FallbackSlots,
  GenericMatchComponent,
  GenericMatchExhaustiveComponent,
  MatchComponent,
  PayloadSlots,
} from "./types.js";
import { vaporAdapter } from "./vapor.js";

type Choose = (value: Tagged, slots: Slots) => Branch;

/** A component that renders the branch that `choose` picks for its one prop. */
function matchComponent(name: string, prop: string, choose: Choose): Component {
  return {
    name,
    props: [prop],
    setup(props: Record<string, Tagged | undefined>, { slots }: { slots: Slots }) {
      const instance = getCurrentInstance() as ComponentInternalInstance; // There is one in `setup`.
      const adaptToVapor = vaporAdapter(instance);
      onUnmounted(() => finishLeaving(instance));
      onDeactivated(() => finishLeaving(instance));

      return (): VNode => {
        const value = props[prop];
        if (typeof value?.tag !== "string") {
          throw new Error(`<${name}> needs an enum value as '${prop}', got ${show(value)}`);
        }
        const branch = adaptToVapor(choose(value, slots));
        return underParents(instance, renderBranch(branch));
      };
    },
  };
}

function slotFor(slots: Slots, tag: string): Slot | undefined {
  if (isReserved(tag)) return undefined;
  // Vue keeps flags of its own, such as `$stable`, among the slots.
  return typeof slots[tag] === "function" ? slots[tag] : undefined;
}

/** The variant's own slot, which gets `slotProps`, or else the default slot, which gets the value. */
function ownOrDefault(value: Tagged, slots: Slots, slotProps: unknown): Branch {
  const { tag } = value;
  const slot = tag === "default" ? undefined : slotFor(slots, tag);
  if (slot) return { id: [tag], slot, slotProps };
  return { id: [tag, "default"], slot: slots.default, slotProps: value };
}

/**
 * Makes a component with the prop `of` and a slot for each variant, whose slot
 * props are the payload. A variant without a slot renders the default slot,
 * which gets the value, or else nothing. For a generic enum, the type of `of`
 * gives the payloads theirs.
 */
export function createEnumMatch<
  E extends Tagged,
  G extends GenericVariants = GenericVariants,
>(factory: {
  readonly _: { readonly typeOf: E; readonly typeGeneric?: G };
}): GenericVariants extends G
  ? EnumMatchComponent<E, FallbackSlots<E, PayloadSlots<E>>>
  : GenericMatchComponent<E>;
export function createEnumMatch(): Component {
  return matchComponent("EnumMatch", "of", (value, slots) =>
    ownOrDefault(value, slots, value.data),
  );
}

/**
 * Like `createEnumMatch`, but the component has no fallback: it throws when
 * it is to render a variant that has no slot.
 */
export function createEnumMatchExhaustive<
  E extends Tagged,
  G extends GenericVariants = GenericVariants,
>(factory: {
  readonly _: { readonly typeOf: E; readonly typeGeneric?: G };
}): GenericVariants extends G
  ? EnumMatchComponent<E, PayloadSlots<E>>
  : GenericMatchExhaustiveComponent<E>;
export function createEnumMatchExhaustive(): Component {
  return matchComponent("EnumMatchExhaustive", "of", ({ tag, data }, slots) => {
    const slot = slotFor(slots, tag);
    if (!slot) throw new Error(`<EnumMatchExhaustive> has no slot for '${clip(tag)}'`);
    return { id: [tag], slot, slotProps: data };
  });
}

/** Matches its prop `on`, of any enum. A variant's slot gets `{ tag, data }`. */
export const Match: MatchComponent = /* @__PURE__ */ matchComponent("Match", "on", (value, slots) =>
  ownOrDefault(value, slots, { tag: value.tag, data: value.data }),
) as never; // Hands the untyped run time to its public type.
