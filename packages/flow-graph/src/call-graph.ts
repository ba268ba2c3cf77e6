import {
  compareText,
  type Edge,
  formatSampled,
  type Grouping,
  groupOf,
  type Labels,
  type OnStay,
  PairCounts,
  Times,
} from "flow-format";

/** A call graph that is ready to draw. Edges refer to nodes by their index. */
export interface CallGraph {
  nodes: { label: string; detail: string }[];
  /** A weight is a number of calls, or of milliseconds. */
  edges: { from: number; to: number; weight: number; detail: string }[];
  /** How many lighter nodes were left out. */
  omitted: number;
}

/** The time in and under each node and each edge. */
export class GraphTimes {
  readonly nodes: Times;
  readonly edges: Times;

  constructor(
    by: Grouping,
    private readonly clock: { interval: number },
  ) {
    this.nodes = new Times(by);
    this.edges = new Times(by, true);
  }

  readonly onStay: OnStay = (...stay) => {
    this.nodes.onStay(...stay);
    this.edges.onStay(...stay);
  };

  format(time: number): string {
    return formatSampled(time, this.clock.interval);
  }
}

/** Groups the edges, and keeps the `top` nodes that make and take the most calls, or the most time. */
export function callGraph(
  edges: Edge[],
  by: Grouping,
  top: number,
  labels: Labels,
  times?: GraphTimes,
): CallGraph {
  const totalOf = ({ name }: { name: string }): number => times?.nodes.of(name).total ?? 0;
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
    .sort((a, b) => totalOf(b) - totalOf(a) || b.weight - a.weight || compareText(a.name, b.name))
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
      detail: callsText(calls) + (times ? `, ${timeText(times, name)}` : ""),
    })),
    edges: Array.from({ length: pairs.size }, (_, pair) => {
      const [from, to] = [pairs.first[pair], pairs.second[pair]];
      const weight = times?.edges.of(kept[to].name, kept[from].name).total ?? pairs.counts[pair];
      return { from, to, weight, detail: times?.format(weight) ?? `${weight}` };
    }),
    omitted: groups.size - kept.length,
  };
}

function timeText(times: GraphTimes, name: string): string {
  const { self, total } = times.nodes.of(name);
  return times.format(total) + (self > 0 ? ` (self ${times.format(self)})` : "");
}

function callsText(count: number): string {
  return `${count} ${count === 1 ? "call" : "calls"}`;
}
