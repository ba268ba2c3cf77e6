import { PairCounts } from "flow-format/internal";
import type { Stacks } from "./stacks.js";

/** A weight by group: at the top of the stack, anywhere in it, and on the edges between groups. */
export interface Sums {
  self: number[];
  total: number[];
  edges: PairCounts;
}

/** Adds up the stacks' own weights by a group of each method. A recursion counts once. */
export function sumStacks(stacks: Stacks, weights: Float64Array, groups: number[]): Sums {
  const totals = stacks.totals(weights);
  const size = groups.reduce((most, group) => Math.max(most, group + 1), 0);
  const zeros = (): number[] => Array<number>(size).fill(0);
  const [self, total, timesOpen] = [zeros(), zeros(), zeros()];
  const edges = new PairCounts();
  const edgesOpen: number[] = [];
  const path: { group: number; edge: number }[] = [];
  for (const [node, depth] of stacks.depthFirst((each) => totals[each] > 0)) {
    for (const { group, edge } of path.splice(Math.max(depth - 1, 0))) {
      timesOpen[group]--;
      edgesOpen[edge]--;
    }
    if (depth === 0) continue;
    const group = groups[stacks.nodes.second[node]];
    const edge = edges.intern(path.at(-1)?.group ?? -1, group);
    self[group] += weights[node];
    edgesOpen[edge] ??= 0;
    if (timesOpen[group]++ === 0) total[group] += totals[node];
    if (edgesOpen[edge]++ === 0) edges.counts[edge] += totals[node];
    path.push({ group, edge });
  }
  return { self, total, edges };
}

export function weightOn({ edges }: Sums, from: number, to: number): number {
  return edges.counts[edges.find(from, to)] ?? 0;
}
