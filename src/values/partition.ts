// A graph begins with its parts in blocks by their labels. This splits a block wherever its parts
// hold parts of different blocks. What stays together is equal, cycles or not. As in Hopcroft's
// algorithm, the largest piece keeps the block, so no part moves more than log n times.
import { type Block, entry, type Graph, type Node } from "./graph.js";
import { StandIns } from "./stand-ins.js";

/** Tells whether the two parts of each of the graph's pairs stay together. */
export function staysPaired(graph: Graph): boolean {
  let moved = [...graph.nodes.values()];
  while (moved.length > 0) {
    moved = [...piecesAfter(moved)].flatMap(([block, pieces]) =>
      split(block, [...pieces.values()], graph),
    );
  }
  return graph.roots.every(([a, b]) => a.block === b.block);
}

/** Groups the holders of the moved nodes by their block, and then by what has moved in them. */
function piecesAfter(moved: readonly Node[]): Map<Block, Map<unknown, Node[]>> {
  const changes = new Map<Node, string[]>();
  for (const { block, holders } of moved) {
    for (const [holder, place] of holders) {
      if (holder.block.nodes.size > 1)
        entry(changes, holder, () => []).push(`${place}: ${block.id}`);
    }
  }
  const blocks = new Map<Block, Map<unknown, Node[]>>();
  const texts = new StandIns();
  for (const [holder, list] of changes) {
    const pieces = entry(blocks, holder.block, () => new Map<unknown, Node[]>());
    const change = list.length === 1 ? list[0] : texts.for(list.sort().join());
    entry(pieces, change, () => []).push(holder);
  }
  return blocks;
}

/** Parts the pieces from one another and from the rest of the block. Returns the nodes that move. */
function split(block: Block, pieces: Node[][], graph: Graph): Node[] {
  for (const node of pieces.flat()) block.nodes.delete(node);
  const largest = pieces.reduce((a, b) => (b.length > a.length ? b : a));
  if (largest.length > block.nodes.size) {
    pieces[pieces.indexOf(largest)] = [...block.nodes];
    block.nodes.clear();
    for (const node of largest) block.nodes.add(node);
  }
  for (const piece of pieces) {
    const target = graph.newBlock();
    for (const node of piece) {
      node.block = target;
      target.nodes.add(node);
    }
  }
  return pieces.flat();
}
