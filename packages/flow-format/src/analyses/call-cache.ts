import type { Events } from "../bytes/binary/events.js";

/** A slot holds a caller, a method's ID, what that call stands as, and its count plus one. */
const SLOT = 4;
const SLOTS = 1 << 16;

/** The calls that are open on one thread, above a root. */
export interface OpenCalls {
  stack: Int32Array;
  depth: number;
}

type AddCalls = (caller: number, id: number, count: number) => void;

/**
 * Counts calls that have been met before. There is one table, of a fixed size, because V8 compiles
 * a constant array's address in; that takes over a quarter off a flame graph's time.
 */
export const callCache = /* @__PURE__ */ (() => {
  const slots = new Int32Array(SLOTS * SLOT);
  const used: number[] = [];
  let add: AddCalls | undefined;

  return {
    /** Returns the position of the first call that is not in the table. */
    follow(events: Events, from: number, calls: OpenCalls): number {
      const { stack } = calls;
      const end = events.length | 0;
      let depth = calls.depth | 0;
      let caller = stack[depth] | 0;
      let at = from | 0;
      while (at < end) {
        let event = events[at];
        if (event >= 0) {
          const slot = slotOf(caller, event);
          const count = slots[slot | 3];
          if (slots[slot] !== caller || slots[slot | 1] !== event || count <= 0) break;
          slots[slot | 3] = (count + 1) | 0;
          at = (at + 1) | 0;
          event = at < end ? events[at] : 0;
          // Most calls return at once, and need not go on the stack.
          if (event === -1) {
            at = (at + 1) | 0;
            continue;
          }
          depth = (depth + 1) | 0;
          if (event >= 0) {
            caller = slots[slot | 2];
            stack[depth] = caller;
            continue;
          }
        }
        depth = (depth + event) | 0;
        caller = stack[depth];
        at = (at + 1) | 0;
      }
      calls.depth = depth;
      return at;
    },

    /** Counts later calls of `id` from `caller`, in place of whatever had their slot. */
    remember(caller: number, id: number, standsAs: number): void {
      const slot = slotOf(caller, id);
      if (slots[slot | 3] === 0) used.push(slot);
      else release(slot);
      slots[slot] = caller;
      slots[slot | 1] = id;
      slots[slot | 2] = standsAs;
      slots[slot | 3] = 1;
    },

    /** Makes the table count for `next`. If it did so for another, that first gets its counts. */
    lendTo(next: AddCalls): void {
      if (next !== add) this.settle();
      add = next;
    },

    /** Hands over all counts, and empties the table. */
    settle(): void {
      for (const slot of used.splice(0)) release(slot);
      add = undefined;
    },
  };

  function slotOf(caller: number, id: number): number {
    // Callers are numbered in order, so only the ID needs mixing, which can start early.
    return ((caller << 2) + (Math.imul(id, 0x9e3779b1) >> 12)) & ((SLOTS - 1) * SLOT);
  }

  /** A count that has passed 2^31 reads as negative, which stops the loop and brings it here. */
  function release(slot: number): void {
    add?.(slots[slot], slots[slot | 1], (slots[slot | 3] >>> 0) - 1);
    slots[slot | 3] = 0;
  }
})();
