// Makes a slot's content behave as a branch of `v-if` would in the component's place.
import {
  Comment,
  type ComponentInternalInstance,
  cloneVNode,
  Fragment,
  h,
  Text,
  type VNode,
} from "vue";

/** A comment in the template, which production drops. A false `v-if` leaves one that counts. */
const isRemark = ({ type, children }: VNode): boolean =>
  type === Comment && children !== "" && children !== "v-if";

/** One node for a slot's content, with a key that remounts it when the variant changes. */
export const branchOf = (tag: string, content: VNode[]): VNode => {
  const [root = h(Comment), second] = content.filter((node) => !isRemark(node));
  // Bare text would merge with its neighbours in the server's HTML.
  if (second || root.type === Text) return h(Fragment, { key: tag }, content);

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
