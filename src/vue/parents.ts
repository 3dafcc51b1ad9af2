// Works with the `<KeepAlive>` and `<Transition>` that stand around our component.
import { Fragment, h, type ComponentInternalInstance as Instance, type VNode } from "vue";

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

const leafOf = (node: VNode): VNode => (node.component ? leafOf(node.component.subTree) : node);

/** The newest versions of Vue animate a fragment of one element, which stays until that ends. */
const isShown = ({ el, type, children }: VNode): boolean =>
  // A mounted fragment's children are nodes.
  type === Fragment ? (children as VNode[]).some(isShown) : el?.isConnected;

/**
 * Tells an `out-in` transition that our content has left. Most versions of Vue do not when that is
 * a fragment, and then nothing ever enters.
 */
export const finishLeaving = (instance: Instance): void => {
  const leaf = leafOf(instance.subTree);
  if (leaf.type === Fragment && !isShown(leaf)) leaf.transition?.afterLeave?.();
};
