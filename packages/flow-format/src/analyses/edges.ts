import type { Batch } from "../events/thread.js";
import { Methods, walkAll } from "../events/walk.js";
import { PairCounts } from "./pair-counts.js";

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
  const enterNew = (caller: number, method: number): number => {
    pairs.tally(caller, method, 1);
    return method;
  };
  await walkAll(batches, ({ names }) => pairs.visitor(-1, methods.numbersOf(names), enterNew));
  return Array.from({ length: pairs.size }, (_, pair) => ({
    count: pairs.counts[pair],
    caller: pairs.first[pair] < 0 ? undefined : methods.keys[pairs.first[pair]],
    callee: methods.keys[pairs.second[pair]],
  }));
}
