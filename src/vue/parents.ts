// Works with the `<KeepAlive>` and `<Transition>` that stand around our component.
import { Fragment, h, type ComponentInternalInstance as Instance, type VNode } from "vue";

// These two are told by their marks, since an import would put them in every bundle.
// Vapor's own are left out: they cannot hold a virtual node.
const isKeepAlive = ({ type }: Instance): boolean =>
  "__isKeepAlive" in type && !("__vapor" in type);
const isTransition = ({ type }: Instance): boolean => type.name === "BaseTransition";

/**
 * `<KeepAlive>` and `<Transition>` act when their child changes, but their child is our component,
 * which stays. So those that stand right around it are repeated around the branch.
 */
export function underParents(instance: Instance, branch: VNode): VNode {
  let { parent } = instance;
  let content = branch;
  if (parent && isKeepAlive(parent)) {
    content = h(parent.type, { ...parent.props }, [branch]);
    parent = parent.parent;
  }

  if (!parent || !isTransition(parent)) return content;
  // A transition cannot animate a fragment, and would drop all but its first node.
  if (branch.type === Fragment) return content;
  // Once the outer transition has brought us in, its hooks must not replace those of the inner.
  if (instance.isMounted) instance.vnode.transition = null;
  return h(parent.type, { ...parent.props }, () => content);
}

const leafOf = (node: VNode): VNode => (node.component ? leafOf(node.component.subTree) : node);

/** The newest versions of Vue animate a fragment of one element, which stays until that ends. */
function isShown({ el, type, children }: VNode): boolean {
  if (type !== Fragment) return Boolean(el?.isConnected);
  return (children as VNode[]).some(isShown); // A mounted fragment's children are nodes.
}

/**
 * Tells an `out-in` transition that our content has left. Most versions of Vue do not when that is
 * a fragment, and then nothing ever enters.
 */
export function finishLeaving(instance: Instance): void {
  const leaf = leafOf(instance.subTree);
  if (leaf.type === Fragment && !isShown(leaf)) leaf.transition?.afterLeave?.();
}
