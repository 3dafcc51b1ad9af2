import type { PublicProps, VNode } from "vue";
import type { Tagged } from "../enum/types/arms.js";

/** A slot for each variant of `E`, whose slot props are the payload. */
export type PayloadSlots<E extends Tagged> = {
  [M in E as M["tag"]]: (data: M["data"]) => VNode[];
};

/** `Slots`, each of them optional, and the default slot, which gets the value. */
export type FallbackSlots<E, Slots> = Partial<Omit<Slots, "default">> & {
  default?: (value: E) => VNode[];
};

/** A component that renders one of `Slots` for its prop `of`. */
export type EnumMatchComponent<E, Slots> = new () => {
  $props: { readonly of: E } & PublicProps;
  $slots: Slots;
};

/** `createEnumMatch`'s component for a generic enum: its slots follow the type of its prop `of`. */
export type GenericMatchComponent<Bound extends Tagged> = new <E extends Bound>(
  props: { readonly of: E } & PublicProps,
) => InstanceType<EnumMatchComponent<E, FallbackSlots<E, PayloadSlots<E>>>>;

/** The same for `createEnumMatchExhaustive`. */
export type GenericMatchExhaustiveComponent<Bound extends Tagged> = new <E extends Bound>(
  props: { readonly of: E } & PublicProps,
) => InstanceType<EnumMatchComponent<E, PayloadSlots<E>>>;

/** The type of `Match`, which takes its slots from the type of its prop `on`. */
export type MatchComponent = new <E extends Tagged>(
  props: { readonly on: E } & PublicProps,
) => {
  $props: { readonly on: E } & PublicProps;
  $slots: FallbackSlots<
    E,
    { [M in E as M["tag"]]: (plain: { tag: M["tag"]; data: M["data"] }) => VNode[] }
  >;
};
