import { withRoom } from "../bytes/arrays.js";
import { type Context, stretches } from "./marks/mark.js";
import type { Batch, Thread } from "./thread.js";

/** Is told that a thread stayed so many milliseconds with these methods' IDs open, outermost first. */
export type OnStay = (thread: Thread, stack: Int32Array, time: number) => void;

interface Place {
  stack: Int32Array;
  depth: number;
  time: Context["time"];
}

/** Returns a function that follows batches, and calls `onStay` wherever the clock moves in a call. */
export function stayFinder(onStay: OnStay): (batch: Batch) => void {
  const places = new Map<Thread, Place>();
  return (batch) => {
    const { thread } = batch;
    const place = places.get(thread) ?? { stack: new Int32Array(0), depth: 0, time: undefined };
    if (batch.last) places.delete(thread);
    else places.set(thread, place);
    place.stack = withRoom(place.stack, place.depth + batch.events.length + 1);
    for (const [events, mark] of stretches(batch)) {
      const time = mark?.context.time ?? place.time;
      if (time !== undefined && place.time !== undefined && time > place.time && place.depth > 0) {
        onStay(thread, place.stack.subarray(0, place.depth), time - place.time);
      }
      place.time = time;
      place.depth = follow(events, place.stack, place.depth);
    }
  };
}

/** The hot loop. It has no branch: an exit is stored too, above the top, where it does no harm. */
function follow(events: Int32Array, stack: Int32Array, from: number): number {
  let depth = from | 0;
  for (let i = 0; i < events.length; i = (i + 1) | 0) {
    const event = events[i];
    stack[depth] = event;
    depth = (depth + 1 + ((event >> 31) & (event - 1))) | 0;
  }
  return depth;
}
