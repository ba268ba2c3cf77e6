import { MAX_TICKS, type Shared, State, type ThreadBuffer } from "./memory.js";

/** The values of `Control.ticker`. */
export const TickerIs = { absent: 0, starting: 1, running: 2, failed: 3 } as const;

/** What the ticker is started with. `launched` is the time then. */
export interface TickerData {
  shared: Shared;
  launched: number;
}

/** The values of `State.timed`. */
export const Timed = { notYet: 0, now: 1, over: 2 } as const;

/** Where each thread hands its buffer to the ticker. */
export const tickerChannel = (token: string): string => `${token} time`;

const { load, store } = Atomics;

export function unsavedTicks({ state }: ThreadBuffer): number {
  return (load(state, State.ticked) - load(state, State.ticksSaved)) | 0;
}

/** Where a buffer's ring has its tick of this number. */
export const tickAt = (number: number): number => 3 * (number & (MAX_TICKS - 1));

/** Only one thread at a time may add to a buffer. Returns false if there is no room. */
export function addTick(buffer: ThreadBuffer, calls: number, depth: number, time: number): boolean {
  if (unsavedTicks(buffer) >= MAX_TICKS) return false;
  const { state, ticks } = buffer;
  const at = tickAt(state[State.ticked]);
  ticks[at] = calls;
  ticks[at + 1] = depth;
  ticks[at + 2] = time;
  store(state, State.ticked, state[State.ticked] + 1);
  return true;
}
