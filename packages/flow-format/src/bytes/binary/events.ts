/**
 * Consecutive events of one thread. A value of 0 or more enters the method with that ID; `-n` is a
 * run of `n` exits.
 */
export type Events = Int32Array;

export const MAX_ID = 2 ** 31 - 1;

/** The longest line of a mapping or of count rows, and the longest JSONL event. */
export const MAX_LINE = 2 ** 20;

export const NO_EVENTS: Events = new Int32Array(0);

/** How many calls are entered. */
export function entriesIn(events: Events): number {
  let entries = 0;
  for (let i = 0; i < events.length; i++) if (events[i] >= 0) entries++;
  return entries;
}
