import { withRoom } from "../bytes/arrays.js";
import { type Context, stretches } from "./marks/mark.js";
import type { Batch, Thread } from "./thread.js";

/** Takes one sample: a thread spent so many milliseconds with these methods' IDs open, outermost first. */
export type OnSample = (thread: Thread, stack: Int32Array, time: number) => void;

interface Position {
  stack: Int32Array;
  depth: number;
  time: Context["time"];
}

/**
 * Returns a function that follows batches, and calls `onSample` wherever the clock moves in a call. In
 * the tree by cause, a sample's stack has the causes too, though they may have returned by then.
 */
export function stackSampler(onSample: OnSample): (batch: Batch) => void {
  const positions = new Map<Thread, Position>();
  return (batch) => {
    const { thread } = batch;
    const position = positions.get(thread) ?? {
      stack: new Int32Array(0),
      depth: 0,
      time: undefined,
    };
    if (batch.last) positions.delete(thread);
    else positions.set(thread, position);
    position.stack = withRoom(position.stack, position.depth + batch.events.length + 1);
    for (const [events, mark] of stretches(batch)) {
      const time = mark?.context.spent ?? mark?.context.time ?? position.time;
      if (
        time !== undefined &&
        position.time !== undefined &&
        time > position.time &&
        position.depth > 0
      ) {
        onSample(thread, position.stack.subarray(0, position.depth), time - position.time);
      }
      position.time = time;
      position.depth = follow(events, position.stack, position.depth);
    }
  };
}

/**
 * The hot loop. On H2 it takes a quarter of the time of a CallStack whose visitor does nothing. It
 * has no branch: an exit is stored too, above the top, where it does no harm.
 */
function follow(events: Int32Array, stack: Int32Array, from: number): number {
  let depth = from | 0;
  for (let i = 0; i < events.length; i = (i + 1) | 0) {
    const event = events[i];
    stack[depth] = event;
    depth = (depth + 1 + ((event >> 31) & (event - 1))) | 0;
  }
  return depth;
}
