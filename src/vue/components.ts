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
import { branchOf } from "./branch.js";
import { finishLeaving, underParents } from "./parents.js";
import type { EnumMatchComponent, FallbackSlots, MatchComponent, PayloadSlots } from "./types.js";

type Render = (value: Tagged, slots: Slots) => VNode;

const component = (name: string, prop: string, render: Render): Component => ({
  name,
  props: [prop],
  setup(props: Record<string, Tagged | undefined>, { slots }: { slots: Slots }) {
    const instance = getCurrentInstance() as ComponentInternalInstance; // There is one in `setup`.
    for (const onGone of [onUnmounted, onDeactivated]) onGone(() => finishLeaving(instance));
    return (): VNode => {
      const value = props[prop];
      if (typeof value?.tag !== "string") {
        throw new Error(`<${name}> needs an enum value as '${prop}', got ${show(value)}`);
      }
      return underParents(instance, render(value, slots));
    };
  },
});

// Vue keeps flags of its own, such as `_` and `$stable`, among the slots.
const slotFor = (slots: Slots, tag: string): Slot | undefined =>
  !isReserved(tag) && typeof slots[tag] === "function" ? slots[tag] : undefined;

const withFallback =
  (slotProps: (value: Tagged) => unknown): Render =>
  (value, slots) => {
    const slot = value.tag !== "default" && slotFor(slots, value.tag);
    return slot
      ? branchOf([value.tag], slot, slotProps(value))
      : branchOf([value.tag, "default"], slots.default, value);
  };

/**
 * Makes a component with the prop `of` and a slot for each variant, whose slot
 * props are the payload. A variant without a slot renders the default slot,
 * which gets the value, or else nothing.
 */
export function createEnumMatch<E extends Tagged>(factory: {
  readonly _: { readonly typeOf: E };
}): EnumMatchComponent<E, FallbackSlots<E, PayloadSlots<E>>>;
export function createEnumMatch(): Component {
  return component(
    "EnumMatch",
    "of",
    withFallback(({ data }) => data),
  );
}

/**
 * Like `createEnumMatch`, but the component has no fallback: it throws when
 * it is to render a variant that has no slot.
 */
export function createEnumMatchExhaustive<E extends Tagged>(factory: {
  readonly _: { readonly typeOf: E };
}): EnumMatchComponent<E, PayloadSlots<E>>;
export function createEnumMatchExhaustive(): Component {
  return component("EnumMatchExhaustive", "of", ({ tag, data }, slots) => {
    const slot = slotFor(slots, tag);
    if (!slot) throw new Error(`<EnumMatchExhaustive> has no slot for '${clip(tag)}'`);
    return branchOf([tag], slot, data);
  });
}

/** Matches its prop `on`, of any enum. A variant's slot gets `{ tag, data }`. */
export const Match: MatchComponent = /* @__PURE__ */ component(
  "Match",
  "on",
  /* @__PURE__ */ withFallback(({ tag, data }) => ({ tag, data })),
) as never; // Hands the untyped run time to its public type.
