import { type Kind, kindOf } from "../data/kinds.js";
import { contentsOf, isUnordered } from "./contents.js";
import { StandIns } from "./stand-ins.js";

export type Pair = readonly [object, object];

/** Parts that nothing has told apart so far. */
export interface Block {
  readonly id: number;
  readonly nodes: Set<Node>;
}

/** A part, which may be a primitive. */
export interface Node {
  block: Block;
  /** What holds it, and where: at a key's number, at an index, or among the members. */
  readonly holders: [holder: Node, place: string][];
  /** From which sides of the pairs it has been reached, as bits. */
  sides: number;
}

/** Stays empty. A part without a kind is alone in its block, which so needs no list to split. */
const UNPLACED = /* @__PURE__ */ new Set<Node>();

const LEFT = 1;
const RIGHT = 2;

/**
 * Gives what stands for a part that is to stay unread, or else `undefined`. Unread parts count as
 * equal if the same thing stands for them. A part is shared if both sides have led to it.
 */
export type Cover = (part: object, kind: Kind, isShared: boolean) => unknown;

/** A node for each part within some pairs. A part that has no kind gets a block to itself. */
export class Graph {
  readonly nodes = new Map<unknown, Node>();
  readonly roots: (readonly [Node, Node])[];
  private readonly keyPlaces = new Map<unknown, string>();
  private readonly standIns = new StandIns();
  private blockCount = 0;

  constructor(pairs: readonly Pair[], cover?: Cover) {
    this.roots = pairs.map(([a, b]) => [this.reach(a, LEFT), this.reach(b, RIGHT)]);
    const labelled = new Map<unknown, Block>();
    const covered = new Map<unknown, Block>();
    // A loop over a `Map` also visits what is added on the way. So it goes level by level, and
    // both sides have reached a part that they hold at the same depth before its turn comes.
    for (const [part, node] of this.nodes) {
      const kind = kindOf(part);
      if (!kind) continue;
      // Only an object has a kind.
      const mark = cover?.(part as object, kind, node.sides === (LEFT | RIGHT));
      if (mark !== undefined) this.place(node, covered, mark);
      else this.place(node, labelled, this.read(part as object, kind, node));
    }
  }

  newBlock(): Block {
    return { id: this.blockCount++, nodes: new Set() };
  }

  private reach(part: unknown, sides: number): Node {
    const key = this.standIns.for(part);
    let node = this.nodes.get(key);
    if (!node) {
      node = { block: { id: this.blockCount++, nodes: UNPLACED }, holders: [], sides };
      this.nodes.set(key, node);
    }
    node.sides |= sides;
    return node;
  }

  /** Adds what the part holds to the graph, and returns its label. */
  private read(part: object, kind: Kind, node: Node): string {
    const { keyPlaces } = this;
    const { label, keys, items } = contentsOf(part, kind);
    for (const key of keys) {
      const place = entry(keyPlaces, this.standIns.for(key), () => `key ${keyPlaces.size}`);
      this.reach(Reflect.get(part, key), node.sides).holders.push([node, place]);
    }
    for (const [index, item] of items.entries()) {
      const place = isUnordered(kind) ? "member" : `item ${index}`;
      this.reach(item, node.sides).holders.push([node, place]);
    }
    return kind === "TypedArray" ? `${label} ${part}` : label;
  }

  private place(node: Node, blocks: Map<unknown, Block>, mark: unknown): void {
    node.block = entry(blocks, this.standIns.for(mark), () => this.newBlock());
    node.block.nodes.add(node);
  }
}

export function entry<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  const found = map.get(key);
  if (found !== undefined) return found;
  const made = make();
  map.set(key, made);
  return made;
}
