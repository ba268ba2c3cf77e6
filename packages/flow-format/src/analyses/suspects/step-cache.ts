import type { Events } from "../../bytes/binary/events.js";

/** A slot holds a state plus one, a method's ID or END, and the caller's and the callee's next states. */
const SLOT = 4;
const SLOTS = 1 << 14;
const END = -1;

/** One thread's open calls. */
export interface OpenCalls {
  /** The state of each, after that of a root. */
  states: Int32Array;
  depth: number;
}

/** Passes over the steps that a test has taken before, which are nearly all. Its IDs are one process's. */
export class StepCache {
  private readonly slots = new Int32Array(SLOTS * SLOT);
  private readonly used: number[] = [];

  /** Returns the position of the first event that has a step that is not in the table. */
  follow(events: Events, from: number, calls: OpenCalls): number {
    const { slots } = this;
    const { states } = calls;
    const end = events.length | 0;
    let depth = calls.depth | 0;
    let state = states[depth] | 0;
    let at = from | 0;
    following: for (; at < end; at = (at + 1) | 0) {
      const event = events[at] | 0;
      if (event >= 0) {
        const slot = slotOf(state, event);
        if (slots[slot] !== ((state + 1) | 0) || slots[slot | 1] !== event) break;
        states[depth] = slots[slot | 2];
        state = slots[slot | 3];
        depth = (depth + 1) | 0;
        states[depth] = state;
        continue;
      }
      const floor = Math.max((depth + event) | 0, 0);
      for (let open = depth; open > floor; open = (open - 1) | 0) {
        const slot = slotOf(state, END);
        if (slots[slot] !== ((state + 1) | 0) || slots[slot | 1] !== END) break following;
        state = states[(open - 1) | 0];
      }
      depth = floor;
    }
    calls.depth = depth;
    return at;
  }

  /** Takes the place of whatever had its slot. With only a state, it is the step by which that ends. */
  remember(state: number, id = END, caller = 0, callee = 0): void {
    const { slots } = this;
    const slot = slotOf(state, id);
    if (slots[slot] === 0) this.used.push(slot);
    slots[slot] = state + 1;
    slots[slot | 1] = id;
    slots[slot | 2] = caller;
    slots[slot | 3] = callee;
  }

  clear(): void {
    for (const slot of this.used) this.slots[slot] = 0;
    this.used.length = 0;
  }
}

function slotOf(state: number, id: number): number {
  // States are numbered in order, so only the ID needs mixing, which can start early.
  return ((state << 2) + (Math.imul(id, 0x9e3779b1) >> 12)) & ((SLOTS - 1) * SLOT);
}
