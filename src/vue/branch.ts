// Makes a slot's content behave as a branch of `v-if` would in the component's place.
import {
  Comment,
  type ComponentInternalInstance,
  cloneVNode,
  Fragment,
  h,
  type Slot,
  Text,
  type VNode,
} from "vue";

/** A comment in the template, which production drops. One that holds an absent node's place counts. */
const isRemark = ({ type, children }: VNode): boolean =>
  type === Comment && Boolean(children) && children !== "v-if";

/** A template puts a list in a fragment, but a render function gives just its items, each with a key. */
const mayGrow = (slot: Slot, root: VNode): boolean =>
  root.key !== null && !("_c" in slot && slot._c); // Vue's mark on a compiled slot

/** One node for what a slot renders, with a key that remounts it when the variant changes. */
export const branchOf = (tag: string, slot: Slot = () => [], slotProps?: unknown): VNode => {
  const content = slot(slotProps);
  const [root = h(Comment), second] = content.filter((node) => !isRemark(node));
  // Bare text would merge with its neighbours in the server's HTML.
  if (second || root.type === Text || mayGrow(slot, root))
    return h(Fragment, { key: tag }, content);

  // The root's own key must still remount it. One that has no text, such as a symbol, stays as it is.
  const { key } = root;
  const joins = key === null || typeof key === "string" || typeof key === "number";
  return joins ? cloneVNode(root, { key: JSON.stringify([tag, key]) }) : root;
};

type Instance = ComponentInternalInstance;

// These two are told by their marks, since an import would put them in every bundle.
const isKeepAlive = ({ type }: Instance): boolean => "__isKeepAlive" in type;
const isTransition = ({ type }: Instance): boolean => type.name === "BaseTransition";

/**
 * `<KeepAlive>` and `<Transition>` act when their child changes, but their child is our component,
 * which stays. So those that stand right around it are repeated around the branch.
 */
export const underParents = (instance: Instance, branch: VNode): VNode => {
  const { parent } = instance;
  const keeper = parent && isKeepAlive(parent) ? parent : null;
  const kept = keeper ? h(keeper.type, { ...keeper.props }, [branch]) : branch;

  const outer = (keeper ?? instance).parent;
  // A transition cannot animate a fragment, and would drop all but its first node.
  if (!outer || !isTransition(outer) || branch.type === Fragment) return kept;
  // Once the outer transition has brought us in, its hooks must not replace those of the inner.
  if (instance.isMounted) instance.vnode.transition = null;
  return h(outer.type, { ...outer.props }, () => kept);
};
