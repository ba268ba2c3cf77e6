import { Methods, type Thread, type Visitor, type Warn } from "flow-format";
import { isWait, type OnSample, PairCounts, withRoom } from "flow-format/internal";

/** Distinct stacks that are kept, at about 70 bytes each. */
export const MAX_STACKS = 2_000_000;

/** The parent of a root. */
const NONE = -1;

/** Its own inverse, and never {@link NONE}. */
const notKept = (node: number): number => -2 - node;

/** Every distinct stack, with the calls made at exactly that stack. A parent precedes its children. */
export class Stacks {
  readonly methods = new Methods();

  /** A node is a parent and a method; a root is {@link NONE} and a group of threads. */
  readonly nodes = new PairCounts();

  /** By method: calls that found the tree full, and were counted at their nearest kept caller. */
  readonly overflow = new Map<number, number>();

  /** By node: how many of those calls its count includes. */
  readonly absorbed = new Map<number, number>();

  private selfTimes = new Float64Array(0);
  private timesByCause = new Float64Array(0);

  /** `groupOf` says under which root a thread's calls go. */
  constructor(
    private readonly maxStacks = MAX_STACKS,
    private readonly groupOf: (thread: Thread) => number = () => 0,
  ) {}

  /** By node: the milliseconds spent at exactly that stack, if the reading had {@link onSample}. */
  get times(): Float64Array {
    return withRoom(this.selfTimes, this.nodes.size);
  }

  /** {@link times}, without those of the threads that came as the tree by cause. */
  get timesOnStack(): Float64Array {
    if (this.timesByCause.length === 0) return this.times;
    return this.times.map((time, node) => time - (this.timesByCause[node] ?? 0));
  }

  readonly onSample: OnSample = (thread, stack, time) => {
    const numbers = this.methods.numbersOf(thread.names);
    let node = this.nodes.intern(NONE, this.groupOf(thread));
    for (let i = 0; i < stack.length && this.keeps(node, numbers.get(stack[i])); i++) {
      node = this.nodes.intern(node, numbers.get(stack[i]));
    }
    this.selfTimes = withRoom(this.selfTimes, node + 1);
    this.selfTimes[node] += time;
    if (!thread.isByCause) return;
    this.timesByCause = withRoom(this.timesByCause, node + 1);
    this.timesByCause[node] += time;
  };

  readonly visitorFor = (thread: Thread): Visitor<never> => {
    const root = this.nodes.intern(NONE, this.groupOf(thread));
    return this.nodes.visitor(root, this.methods.numbersOf(thread.names), this.enterNew);
  };

  /** Ends a reading that had waits. They keep their time, but are no calls. */
  uncountWaits(): void {
    const { size, first: parents, second: methodOf, counts } = this.nodes;
    const waits = this.methods.keys.map(isWait);
    for (let node = 0; node < size; node++) {
      if (parents[node] !== NONE && waits[methodOf[node]]) counts[node] = 0;
    }
  }

  report(warn?: Warn): void {
    if (this.overflow.size === 0) return;
    warn?.(
      `more than ${this.maxStacks} distinct stacks: calls at later ones count for their nearest kept caller; raise --max-stacks or narrow with --focus`,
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

  /** By node: its own weight, and that of all under it. */
  totals(weights: Float64Array): Float64Array {
    const { size, first: parents } = this.nodes;
    const totals = weights.slice(0, size);
    for (let node = size - 1; node >= 0; node--) {
      if (parents[node] !== NONE) totals[parents[node]] += totals[node];
    }
    return totals;
  }

  /** The outermost calls are always kept, so that every call has a frame to be counted in. */
  private keeps(parent: number, method: number): boolean {
    const { nodes } = this;
    return (
      nodes.size < this.maxStacks || nodes.first[parent] === NONE || nodes.find(parent, method) >= 0
    );
  }

  /** A call that is not kept stands on the stack as its nearest kept caller, made negative. */
  private readonly enterNew = (parent: number, method: number): number => {
    const { nodes } = this;
    if (parent >= 0 && this.keeps(parent, method)) return nodes.tally(parent, method, 1);
    const kept = parent < 0 ? notKept(parent) : parent;
    if (isWait(this.methods.keys[method])) return notKept(kept);
    nodes.counts[kept]++;
    this.overflow.set(method, (this.overflow.get(method) ?? 0) + 1);
    this.absorbed.set(kept, (this.absorbed.get(kept) ?? 0) + 1);
    return notKept(kept);
  };
}
