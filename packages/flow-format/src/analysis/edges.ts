import { withRoom } from "../arrays.js";
import type { Batch } from "../read/thread.js";
import { PairCounts } from "./pair-counts.js";
import { Methods, walkAll } from "./walk.js";

/** How often one method called another directly. */
export interface Edge {
  count: number;
  /** Undefined for calls that no recorded method made. */
  caller: string | undefined;
  callee: string;
}

/** Counts the edges of the call graph, in the order that they were first taken. */
export async function countEdges(batches: AsyncIterable<Batch>): Promise<Edge[]> {
  const methods = new Methods();
  const pairs = new PairCounts();
  await walkAll(batches, (thread) => {
    const numbers = methods.numbersOf(thread.names);
    let callers = Int32Array.of(-1);
    let open = 0;
    return {
      visit(events) {
        callers = withRoom(callers, open + events.length + 1);
        const stack = callers;
        let depth = open;
        for (let i = 0; i < events.length; i++) {
          if (events[i] < 0) depth += events[i];
          else {
            const method = numbers.get(events[i]);
            pairs.tally(stack[depth], method, 1);
            stack[++depth] = method;
          }
        }
        open = depth;
        return undefined;
      },
    };
  });
  return Array.from({ length: pairs.size }, (_, pair) => ({
    count: pairs.counts[pair],
    caller: pairs.first[pair] < 0 ? undefined : methods.keys[pairs.first[pair]],
    callee: methods.keys[pairs.second[pair]],
  }));
}
