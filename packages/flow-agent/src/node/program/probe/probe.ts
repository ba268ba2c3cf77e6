import { MAX_EVENT_LENGTH, putEvent } from "flow-format/internal";
import type { Inspection } from "../../shared/engine.js";
import { Note } from "../../shared/injected.js";
import { depthOf, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import { Timed } from "../../shared/ticks.js";
import { Marks } from "./marks.js";
import { Throws } from "./throws.js";

const { store } = Atomics;
const { min } = Math;

/** Room for a run of exits and an entry. */
const HEADROOM = 2 * MAX_EVENT_LENGTH;

export interface Probe {
  /**
   * Records an entry, and returns what to store in `state[0]` on the way out. A code is the event's
   * one to three bytes, lowest first, with their number in the top byte; or else `~id`.
   */
  enter(code: number): number;
  state: Int32Array;
  thrown: Uint8Array;
  /** Is told a Note about an exception, and returns `value`. */
  note(kind: number, value?: unknown): unknown;
  marks: Marks;
  throws: Throws;
  inspection: Inspection;
  /** Runs the agent's own work. If it reaches the program's code, that is not recorded. */
  quietly<T>(action: () => T): T;
  isQuiet(): boolean;
  /** Asks `stretch` at a slow entry for how many bytes may follow on the fast path, or 0 for none at all. */
  pace(stretch: () => number): void;
  /** From now on, calls `caught` at the start of each catch block that has a probe. */
  watchCatches(caught: (value: unknown) => void): void;
  /** Runs code that may be cut short, and then leaves the probe as it found it. */
  restoring<T>(run: () => T): T;
  /** From now on, calls `save` after every entry. */
  saveEach(save: () => void): void;
}

/** The fast path of one thread. `empty` must save the buffer and set its positions to 0. */
export function createProbe(
  shared: Shared,
  buffer: ThreadBuffer,
  empty: () => void,
  inspection: Inspection,
  beforeFirst?: () => void,
): Probe {
  const { state, bytes, thrown } = buffer;
  const marks = new Marks(shared, buffer, () => quietly(empty));
  const throws = new Throws(buffer, marks, inspection);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Its own, since the program may replace the one that it inherits.
  view.setInt32 = DataView.prototype.setInt32;
  const capacity = bytes.length - HEADROOM;
  let quiet = false;
  let stretchOf = (): number => capacity;
  let onCatch: ((value: unknown) => void) | undefined;
  let afterEach: (() => void) | undefined;

  // The indexes are State's, as literals: the interpreter would look each one up.
  const enter = (code: number): number => {
    const depth = state[0];
    const exits = (state[1] - depth) | 0;
    const at = state[2];
    if (exits >>> 6 !== 0 || at >= state[3] || code < 0) return enterSlowly(code);
    if (exits === 0) {
      view.setInt32(at, code, true);
      state[2] = at + (code >> 24);
    } else {
      view.setInt32(at, (code << 8) | (exits - 1), true);
      state[2] = at + (code >> 24) + 1;
    }
    state[0] = state[1] = depth + 1;
    state[11] = (state[11] + 1) | 0;
    return depth;
  };

  const enterSlowly = (code: number): number => {
    const stretch = quiet ? 0 : stretchOf();
    if (stretch === 0) return state[State.depth];
    const depth = depthOf(buffer);
    if (state[State.timed] === Timed.notYet && beforeFirst) quietly(beforeFirst);
    throws.settle();
    if (state[State.position] >= capacity) quietly(empty);
    try {
      // First, since another thread may turn the fast path off to have something marked.
      if (!afterEach) store(state, State.limit, min(state[State.position] + stretch, capacity));
      marks.markContext();
    } catch (overflow) {
      state[State.limit] = 0;
      throw overflow;
    }
    const exits = state[State.written] - depth;
    const id = code < 0 ? ~code : (code & 0x3f) | ((code >> 2) & 0x1fc0) | ((code >> 3) & 0xfe000);
    const at = exits > 0 ? putEvent(bytes, state[State.position], -exits) : state[State.position];
    // No call may come between these: a stack overflow must leave all of the event or none.
    state[State.position] = putEvent(bytes, at, id);
    state[State.written] = depth + 1;
    if (!afterEach) state[State.depth] = depth + 1;
    // Last, so that another thread can tell that the entry is whole.
    state[State.calls]++;
    if (!afterEach) return depth;
    quietly(afterEach);
    state[State.depth] = depth + 1;
    return depth;
  };

  const note = (kind: number, value?: unknown): unknown => {
    try {
      if (kind === Note.handles) onCatch?.(value);
      else if (!quiet) throws.note(kind, value, note);
    } catch {
      // The stack is nearly full, so the class stays unknown.
      state[State.inFlight] = 0;
    }
    return value;
  };

  const quietly = <T>(action: () => T): T => {
    const wasQuiet = quiet;
    // A call that is not recorded would leave its throw here.
    const depth = state[State.depth];
    const wasThrown = thrown[depth];
    quiet = true;
    state[State.limit] = 0;
    try {
      return action();
    } finally {
      thrown[depth] = wasThrown;
      quiet = wasQuiet;
    }
  };

  const restoring = <T>(run: () => T): T => {
    const depth = state[State.depth];
    const wasQuiet = quiet;
    try {
      return run();
    } finally {
      // Calls that were cut short did not return.
      for (let at = depth; shared.settings.throws && at < state[State.depth]; at++) thrown[at] = 1;
      state[State.limit] = 0;
      state[State.depth] = depth;
      quiet = wasQuiet;
    }
  };

  const saveEach = (save: () => void): void => {
    afterEach = save;
    quietly(save);
  };

  return {
    ...{ enter, state, thrown, note, marks, throws, inspection, quietly, restoring, saveEach },
    isQuiet: () => quiet,
    watchCatches(caught) {
      onCatch = caught;
    },
    pace(stretch) {
      stretchOf = stretch;
    },
  };
}
