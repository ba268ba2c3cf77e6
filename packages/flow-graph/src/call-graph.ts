import {
  compareText,
  type Edge,
  type Grouping,
  groupOf,
  type Labels,
  PairCounts,
} from "flow-format";

/** A call graph that is ready to draw. Edges refer to nodes by their index. */
export interface CallGraph {
  nodes: { label: string; calls: number }[];
  edges: { from: number; to: number; count: number }[];
  /** How many lighter nodes were left out. */
  omitted: number;
}

/** Groups the edges, and keeps the `top` nodes that make and take the most calls. */
export function callGraph(edges: Edge[], by: Grouping, top: number, labels: Labels): CallGraph {
  const groups = new Map<string, { name: string; calls: number; weight: number; rank: number }>();
  const groupFor = (key: string, count: number) => {
    const name = groupOf(key, by);
    const group = groups.get(name) ?? { name, calls: 0, weight: 0, rank: -1 };
    groups.set(name, group);
    group.weight += count;
    return group;
  };
  const links = edges.map(({ caller, callee, count }) => {
    const to = groupFor(callee, count);
    to.calls += count;
    return { from: caller === undefined ? undefined : groupFor(caller, count), to, count };
  });
  const kept = [...groups.values()]
    .sort((a, b) => b.weight - a.weight || compareText(a.name, b.name))
    .slice(0, top);
  for (const [rank, group] of kept.entries()) group.rank = rank;

  const pairs = new PairCounts();
  for (const { from, to, count } of links) {
    if (from && from.rank >= 0 && to.rank >= 0) pairs.tally(from.rank, to.rank, count);
  }
  if (by === "method") labels.expect(groups.keys());
  return {
    nodes: kept.map(({ name, calls }) => ({
      label: by === "method" ? labels.of(name) : name,
      calls,
    })),
    edges: Array.from({ length: pairs.size }, (_, pair) => ({
      from: pairs.first[pair],
      to: pairs.second[pair],
      count: pairs.counts[pair],
    })),
    omitted: groups.size - kept.length,
  };
}

export function callsText(count: number): string {
  return `${count} ${count === 1 ? "call" : "calls"}`;
}
