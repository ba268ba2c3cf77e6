/**
 * Consecutive events of one thread. A value of 0 or more enters the method with that ID; `-n` is a
 * run of `n` exits.
 */
export type Events = Int32Array;

/** Some of the events, by their indexes, in which every entry leads to a goal; and the depth after them. */
export interface GoalRun {
  from: number;
  to: number;
  depth: number;
}

export const MAX_ID = 2 ** 31 - 1;

/** The longest line of a mapping or of count rows, and the longest JSONL event. */
export const MAX_LINE = 2 ** 20;

export const NO_EVENTS: Events = new Int32Array(0);

/** How many calls are entered. */
export function entriesIn(events: Events): number {
  let exits = 0;
  let i = 0;
  // Four to a turn take half the time.
  for (const end = events.length - 3; i < end; i += 4) {
    const signs =
      (events[i] >> 31) + (events[i + 1] >> 31) + (events[i + 2] >> 31) + (events[i + 3] >> 31);
    exits = (exits - signs) | 0;
  }
  for (; i < events.length; i++) exits -= events[i] >> 31;
  return events.length - exits;
}
