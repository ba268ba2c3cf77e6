import {
  type Batch,
  type Events,
  type IdMap,
  Methods,
  PairCounts,
  type Thread,
  type Visitor,
  walkAll,
  withRoom,
} from "flow-format";

/** Distinct stacks that are kept, at about 40 bytes each. */
export const MAX_STACKS = 2_000_000;

/** The parent of a root. */
const NONE = -1;

/** Every distinct stack, with the calls made at exactly that stack. A parent precedes its children. */
export class Stacks {
  readonly methods = new Methods();

  /** A node is a parent and a method; a root is {@link NONE} and a group of threads. */
  readonly nodes = new PairCounts();

  /** By method: calls that found the tree full, and were counted at their nearest kept caller. */
  readonly overflow = new Map<number, number>();

  /** By node: how many of those calls its count includes. */
  readonly absorbed = new Map<number, number>();

  constructor(private readonly maxStacks = MAX_STACKS) {}

  /** `groupOf` says under which root a thread's calls go. */
  async add(batches: AsyncIterable<Batch>, groupOf: (thread: Thread) => number): Promise<void> {
    await walkAll(batches, (thread) =>
      this.visitor(this.nodes.intern(NONE, groupOf(thread)), this.methods.numbersOf(thread.names)),
    );
  }

  /** Yields `[node, depth]` in depth-first order, leaving out the subtrees that are not wanted. */
  *depthFirst(isWanted: (node: number, depth: number) => boolean): Generator<[number, number]> {
    const { size, first: parents } = this.nodes;
    const firstChild = new Int32Array(size + 1).fill(NONE);
    const nextSibling = new Int32Array(size);
    for (let node = size - 1; node >= 0; node--) {
      nextSibling[node] = firstChild[parents[node] + 1];
      firstChild[parents[node] + 1] = node;
    }
    for (let node = firstChild[0], depth = 0; node !== NONE; ) {
      const wanted = isWanted(node, depth);
      if (wanted) yield [node, depth];
      if (wanted && firstChild[node + 1] !== NONE) {
        node = firstChild[node + 1];
        depth++;
        continue;
      }
      for (; node !== NONE && nextSibling[node] === NONE; depth--) node = parents[node];
      if (node !== NONE) node = nextSibling[node];
    }
  }

  /** By node: its calls and all calls under it. */
  totals(): Float64Array {
    const { size, first: parents, counts } = this.nodes;
    const totals = counts.slice(0, size);
    for (let node = size - 1; node >= 0; node--) {
      if (parents[node] !== NONE) totals[parents[node]] += totals[node];
    }
    return totals;
  }

  private visitor(root: number, numbers: IdMap): Visitor<never> {
    const { nodes } = this;
    // A call that is not kept stands on the stack as its nearest kept caller, inverted.
    let open = Int32Array.of(root);
    let openDepth = 0;
    const visit = (events: Events): undefined => {
      open = withRoom(open, openDepth + events.length + 1);
      const stack = open;
      let depth = openDepth;
      for (let i = 0; i < events.length; i++) {
        const event = events[i];
        if (event < 0) {
          depth += event;
          continue;
        }
        const method = numbers.get(event);
        const parent = stack[depth];
        const node = parent < 0 ? NONE : nodes.find(parent, method);
        if (node !== NONE) nodes.counts[node]++;
        stack[++depth] = node === NONE ? this.grow(parent, method) : node;
      }
      openDepth = depth;
    };
    return { visit };
  }

  private grow(parent: number, method: number): number {
    const { nodes } = this;
    // The outermost calls are always kept, so that every call has a frame to be counted in.
    if (parent >= 0 && (nodes.size < this.maxStacks || nodes.first[parent] === NONE)) {
      return nodes.tally(parent, method, 1);
    }
    const kept = parent < 0 ? ~parent : parent;
    nodes.counts[kept]++;
    this.overflow.set(method, (this.overflow.get(method) ?? 0) + 1);
    this.absorbed.set(kept, (this.absorbed.get(kept) ?? 0) + 1);
    return ~kept;
  }
}
