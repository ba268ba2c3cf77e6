import { since } from "../../shared/clock.js";
import type { Engine, Opening } from "../../shared/engine.js";
import { Control, isOpen, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import type { Probe } from "./probe.js";

/** How often a thread that never gets back to its event loop asks whether to stop. */
const LOOK_MICROSECONDS = 10_000;

/** A stretch is the bytes of events between two readings of the clock. One that is faster than this doubles. */
const FAST_CALLS_MICROSECONDS = 1000;
const MAX_STRETCH = 512;

export interface Gate {
  /** For the event loop: looks for a window to open or to close. */
  tick(): void;
}

/**
 * Lets entries through to the probe only while a window is open. `prepare` runs before the thread
 * changes over, and `changed` after, with the window that it has joined, if any.
 */
export function installGate(
  shared: Shared,
  buffer: ThreadBuffer,
  probe: Probe,
  engine: () => Engine,
  { prepare, changed }: { prepare(): void; changed(opening: Opening | undefined): void },
): Gate {
  const { control } = shared;
  const { state } = buffer;
  const { enter: record, marks, throws } = probe;
  let lastRead = 0;
  let nextLook = 0;
  let stretch = 1;

  const catchUp = (): void => {
    if (control[Control.phase] === state[State.phase] || probe.isQuiet()) return;
    throws.settle();
    prepare();
    probe.quietly(() => {
      const { phase, opening } = engine().follow(buffer);
      shared.epoch = opening.epoch;
      lastRead = nextLook = 0;
      marks.reset();
      throws.reset(isOpen(phase) && opening.settings.throws);
      changed(isOpen(phase) ? opening : undefined);
      // Last, so that all of it is done again after a stack overflow.
      state[State.phase] = phase;
    });
  };

  const look = (mayOpen: boolean): void => {
    probe.quietly(() => engine().look(mayOpen));
    catchUp();
  };

  // All that a paused entry costs. The indexes are Control's and State's, as in the probe.
  probe.enter = (code) => {
    if (control[5] !== state[26]) catchUp();
    return (state[26] & 1) === 0 ? state[0] : record(code);
  };
  probe.pace(() => {
    const now = since(shared.epoch);
    if (now - lastRead > FAST_CALLS_MICROSECONDS) stretch = 1;
    else if (stretch < MAX_STRETCH) stretch *= 2;
    lastRead = now;
    if (now >= nextLook) {
      nextLook = now + LOOK_MICROSECONDS;
      look(false);
    }
    return isOpen(state[State.phase]) ? stretch : 0;
  });
  marks.beforeSpan = catchUp;
  throws.reset(false);
  changed(undefined);
  catchUp();

  return {
    tick() {
      // A window that another thread has ended is closed before the next is looked for.
      catchUp();
      look(buffer.threadId === 0);
    },
  };
}
