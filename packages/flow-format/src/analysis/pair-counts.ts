import { withRoom } from "../arrays.js";
import type { Events } from "../events.js";
import type { IdMap } from "../ids/id-map.js";
import type { Visitor } from "./walk.js";

const SLOT = 4;

/** Probing far and by an odd number of slots, so that runs of neighbours do not pile up. */
const STRIDE = 40_503 * SLOT;

interface OpenCalls {
  stack: Int32Array;
  depth: number;
}

/** A count for each pair of integers. Pairs are numbered from 0 as they are added. */
export class PairCounts {
  size = 0;
  first = new Int32Array(1024);
  second = new Int32Array(1024);
  counts = new Float64Array(1024);

  /** Open addressing, at most half full. A slot holds a pair, and then its number plus one. */
  private slots = new Int32Array(2048 * SLOT);

  /** The pair's number, or -1. */
  find(first: number, second: number): number {
    return this.slots[slotOf(this.slots, first, second) + 2] - 1;
  }

  /**
   * A visitor that counts the pair of each call's caller and method. A call stands on the stack as
   * its pair if `nested`, which makes a tree under `root`, and else as its method, which makes a
   * graph. `enterNew` counts a call whose pair may be new, and returns what it stands as.
   */
  visitor(
    root: number,
    methods: IdMap,
    nested: boolean,
    enterNew: (caller: number, method: number) => number,
  ): Visitor<never> {
    const calls: OpenCalls = { stack: Int32Array.of(root), depth: 0 };
    const visit = (events: Events): undefined => {
      calls.stack = withRoom(calls.stack, calls.depth + events.length + 1);
      for (let at = 0; ; at++) {
        at = this.follow(events, at, methods, calls, nested);
        if (at === events.length) return;
        const entered = enterNew(calls.stack[calls.depth], methods.get(events[at]));
        calls.stack[++calls.depth] = entered;
      }
    };
    return { visit };
  }

  /** Returns the position of the first call that is new. Nothing in this loop reallocates. */
  private follow(
    events: Events,
    from: number,
    methods: IdMap,
    calls: OpenCalls,
    nested: boolean,
  ): number {
    const { slots, counts } = this;
    const { stack } = calls;
    const { dense } = methods;
    const end = events.length | 0;
    let depth = calls.depth | 0;
    let caller = stack[depth];
    let at = from | 0;
    while (at < end) {
      const event = events[at];
      if (event < 0) {
        depth = (depth + event) | 0;
        caller = stack[depth];
        at = (at + 1) | 0;
        continue;
      }
      if (event >= dense.length) break;
      const method = ~dense[event];
      const pair = (slots[slotOf(slots, caller, method) + 2] - 1) | 0;
      if (pair < 0) break;
      counts[pair]++;
      at = (at + 1) | 0;
      // Most calls return at once, and need not go on the stack.
      if (at < end && events[at] === -1) at = (at + 1) | 0;
      else {
        depth = (depth + 1) | 0;
        caller = nested ? pair : method;
        stack[depth] = caller;
      }
    }
    calls.depth = depth;
    return at;
  }

  /** The pair's number, after adding it if it is new. */
  intern(first: number, second: number): number {
    const pair = this.find(first, second);
    return pair >= 0 ? pair : this.add(first, second);
  }

  /** Adds `count` to a pair. */
  tally(first: number, second: number, count: number): number {
    const pair = this.intern(first, second);
    this.counts[pair] += count;
    return pair;
  }

  private add(first: number, second: number): number {
    const pair = this.size++;
    if (pair === this.first.length) {
      this.first = withRoom(this.first, this.size);
      this.second = withRoom(this.second, this.size);
      this.counts = withRoom(this.counts, this.size);
      this.slots = new Int32Array(2 * this.first.length * SLOT);
      for (let old = 0; old < pair; old++) this.place(old);
    }
    this.first[pair] = first;
    this.second[pair] = second;
    this.place(pair);
    return pair;
  }

  private place(pair: number): void {
    const slot = slotOf(this.slots, this.first[pair], this.second[pair]);
    this.slots[slot] = this.first[pair];
    this.slots[slot + 1] = this.second[pair];
    this.slots[slot + 2] = pair + 1;
  }
}

/** The slot that holds a pair, or the empty one where it belongs. */
function slotOf(slots: Int32Array, first: number, second: number): number {
  const mask = (slots.length - SLOT) | 0;
  // Pairs are numbered in order, so only the second needs mixing, which can start early.
  let slot = ((first << 2) + (Math.imul(second, 0x9e3779b1) >> 4)) & mask;
  while ((slots[slot] !== first || slots[(slot + 1) | 0] !== second) && slots[slot + 2] !== 0) {
    slot = (slot + STRIDE) & mask;
  }
  return slot;
}
