/** What ends a line for V8 and in a source map. */
export const SCRIPT_BREAKS = /\r\n?|[\n\u2028\u2029]/g;

/** What ends a line in an editor. */
export const EDITOR_BREAKS = /\r\n?|\n/g;

/** The position of each line of a text. */
export function lineStartsOf(text: string, breaks: RegExp): number[] {
  const starts = [0];
  for (breaks.lastIndex = 0; breaks.test(text); ) starts.push(breaks.lastIndex);
  return starts;
}

/** The line that holds a position, from 0. */
export function lineAt(starts: number[], position: number): number {
  return lastAtMost(starts, (start) => start, position);
}

/** The index of the last item whose value is at most `limit`, or -1. The values must ascend. */
export function lastAtMost<T>(items: T[], positionOf: (item: T) => number, limit: number): number {
  let low = -1;
  for (let high = items.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (positionOf(items[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
