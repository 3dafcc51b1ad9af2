// Equality where members have no order, so that a walk side by side would have to guess partners.
// This sorts all parts into blocks by their labels, and splits a block wherever its parts hold
// parts of different blocks. What stays together is equal, cycles or not. As in Hopcroft's
// algorithm, the largest piece keeps the block, so no part moves more than log n times.
import { kindOf } from "../plain/kinds.js";
import { contentsOf, isUnordered } from "./contents.js";

export type Pair = readonly [object, object];

interface Block {
  readonly id: number;
  readonly nodes: Set<Node>;
}

/** A part, which may be a primitive. */
interface Node {
  block: Block;
  /** What holds it, and where: at a key's number, at an index, or among the members. */
  readonly holders: [holder: Node, place: string][];
}

/** Tells whether each of these pairs is equal. */
export function allEqual(pairs: readonly Pair[]): boolean {
  let blockCount = 0;
  const newBlock = (): Block => ({ id: blockCount++, nodes: new Set() });
  const nodes = graphOf(pairs.flat(), newBlock);
  let moved = [...nodes.values()];
  while (moved.length > 0) {
    moved = [...piecesAfter(moved)].flatMap(([block, pieces]) =>
      split(block, [...pieces.values()], newBlock),
    );
  }
  return pairs.every(([a, b]) => nodes.get(a)?.block === nodes.get(b)?.block);
}

function entry<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const found = map.get(key);
  if (found !== undefined) return found;
  const made = make();
  map.set(key, made);
  return made;
}

/** A node for each part within the roots. A part that has no kind gets a block to itself. */
function graphOf(roots: readonly object[], newBlock: () => Block): Map<unknown, Node> {
  const nodes = new Map<unknown, Node>();
  const blocks = new Map<string, Block>();
  const keyNumbers = new Map<PropertyKey, number>();
  const nodeOf = (part: unknown): Node =>
    entry(nodes, part, () => ({ block: newBlock(), holders: [] }));

  for (const root of roots) nodeOf(root);
  // A loop over a `Map` also visits what is added on the way.
  for (const [part, node] of nodes) {
    const kind = kindOf(part);
    if (!kind) continue;
    const { label, keys, items } = contentsOf(part as object, kind); // Only an object has a kind.
    node.block = entry(blocks, label, newBlock);
    node.block.nodes.add(node);
    for (const key of keys) {
      const place = `key ${entry(keyNumbers, key, () => keyNumbers.size)}`;
      nodeOf(Reflect.get(part as object, key)).holders.push([node, place]);
    }
    for (const [index, item] of items.entries()) {
      nodeOf(item).holders.push([node, isUnordered(kind) ? "member" : `item ${index}`]);
    }
  }
  return nodes;
}

/** Groups the holders of the moved nodes by their block, and then by what has moved in them. */
function piecesAfter(moved: readonly Node[]): Map<Block, Map<string, Node[]>> {
  const changes = new Map<Node, string[]>();
  for (const { block, holders } of moved) {
    for (const [holder, place] of holders) {
      if (holder.block.nodes.size > 1)
        entry(changes, holder, () => []).push(`${place}: ${block.id}`);
    }
  }
  const blocks = new Map<Block, Map<string, Node[]>>();
  for (const [holder, list] of changes) {
    const pieces = entry(blocks, holder.block, () => new Map<string, Node[]>());
    entry(pieces, list.sort().join(), () => []).push(holder);
  }
  return blocks;
}

/** Parts the pieces from one another and from the rest of the block. Returns the nodes that move. */
function split(block: Block, pieces: Node[][], newBlock: () => Block): Node[] {
  for (const node of pieces.flat()) block.nodes.delete(node);
  const largest = pieces.reduce((a, b) => (b.length > a.length ? b : a));
  if (largest.length > block.nodes.size) {
    pieces[pieces.indexOf(largest)] = [...block.nodes];
    block.nodes.clear();
    for (const node of largest) block.nodes.add(node);
  }
  for (const piece of pieces) {
    const target = newBlock();
    for (const node of piece) {
      node.block = target;
      target.nodes.add(node);
    }
  }
  return pieces.flat();
}
