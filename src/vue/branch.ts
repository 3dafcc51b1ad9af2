// Makes a slot's content behave as a branch of `v-if` would in the component's place.
import { Comment, cloneVNode, Fragment, h, type Slot, Text, type VNode } from "vue";

/** A comment in the template, which production drops. One that holds an absent node's place counts. */
const isRemark = ({ type, children }: VNode): boolean =>
  type === Comment && Boolean(children) && children !== "v-if";

/** Vue puts a key on what a slot renders if its `<template>` has a `v-if` or `v-else`. */
type Content = VNode[] & { key?: string };

/** A template puts a list in a fragment, but a render function gives just its items, each with a key. */
const mayGrow = (slot: Slot, content: Content, root: VNode): boolean =>
  root.key !== null && !content.key && !("_c" in slot && slot._c); // Vue's mark on a compiled slot

/**
 * One node for what a slot renders. Its key remounts it when the variant changes, or another
 * template takes over: Vue would patch only the parts of the first that it knows can change.
 */
export const branchOf = (id: string[], slot: Slot = () => [], slotProps?: unknown): VNode => {
  const content: Content = slot(slotProps);
  const keyWith = (own?: unknown): string => JSON.stringify([id, content.key, own]);
  const [root = h(Comment), second] = content.filter((node) => !isRemark(node));
  // Bare text would merge with its neighbours in the server's HTML.
  if (second || root.type === Text || mayGrow(slot, content, root)) {
    return h(Fragment, { key: keyWith() }, content);
  }

  // The root's own key must still remount it. One that has no text, such as a symbol, stays as it is.
  const { key } = root;
  const joins = key === null || typeof key === "string" || typeof key === "number";
  return joins ? cloneVNode(root, { key: keyWith(key) }) : root;
};
