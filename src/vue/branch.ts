// Makes a slot's content behave as a branch of `v-if` would in the component's place.
import { Comment, cloneVNode, Fragment, h, type Slot, Text, type VNode } from "vue";

/** The slot that a component has chosen for a value. */
export interface Branch {
  /** Tells it from each other branch of the component. */
  readonly id: readonly string[];
  /** Without one, the branch is empty. */
  readonly slot: Slot | undefined;
  readonly slotProps: unknown;
}

/** Vue puts a key on what a slot renders if its `<template>` has a `v-if` or `v-else`. */
type Content = VNode[] & { key?: string };

/** A comment in the template, which production drops. One that holds an absent node's place counts. */
function isRemark({ type, children }: VNode): boolean {
  const holdsAPlace = !children || children === "v-if";
  return type === Comment && !holdsAPlace;
}

/** `_c` is Vue's mark on a slot that it has compiled. */
const isFromTemplate = (slot: Slot | undefined, content: Content): boolean =>
  Boolean(content.key) || (slot !== undefined && "_c" in slot && Boolean(slot._c));

/** A key that has no text, such as a symbol, cannot be part of another. */
const canJoin = (key: VNode["key"]): boolean =>
  key === null || typeof key === "string" || typeof key === "number";

/**
 * One node for what a slot renders. Its key remounts it when the variant changes, or another
 * template takes over: Vue would patch only the parts of the first that it knows can change.
 */
export function renderBranch({ id, slot, slotProps }: Branch): VNode {
  const content: Content = slot ? slot(slotProps) : [];
  const keyWith = (ownKey: VNode["key"]): string => JSON.stringify([id, content.key, ownKey]);
  const nodes = content.filter((node) => !isRemark(node));
  const root = nodes[0] ?? h(Comment);

  // Bare text would merge with its neighbours in the server's HTML.
  const isBareText = root.type === Text;
  // A template puts a list in a fragment, but a render function gives just its items, each with a key.
  const isListOfOne = root.key !== null && !isFromTemplate(slot, content);
  if (nodes.length > 1 || isBareText || isListOfOne) {
    return h(Fragment, { key: keyWith(null) }, content);
  }

  // The root's own key must still remount it.
  if (!canJoin(root.key)) return root;
  return cloneVNode(root, { key: keyWith(root.key) });
}
