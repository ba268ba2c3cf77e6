import { type Edge, Methods } from "flow-format";
import { compareText, PairCounts } from "flow-format/internal";
import { sumStacks, weightOn } from "../sums.js";
import { type GraphTimes, type Level, nameAt } from "./graph-times.js";

/** A method, a class or a package. Times are in milliseconds, and 0 where none were asked for. */
export interface Node {
  name: string;
  calls: number;
  /** The calls that it makes and takes. */
  traffic: number;
  self: number;
  wait: number;
  time: number;
}

export interface Link {
  from: Node;
  to: Node;
  calls: number;
  time: number;
}

export interface CallGraph {
  /** The heaviest first. */
  nodes: Node[];
  /** In the order that they were first taken. */
  links: Link[];
}

export const heavierFirst = (a: Link, b: Link): number => b.time - a.time || b.calls - a.calls;

export function groupEdges(
  edges: Edge[],
  { samples, byCause }: GraphTimes,
  level: Level,
): CallGraph {
  const nameOf = nameAt(level);
  const caused = byCause.get(level);
  const groups = new Methods();
  const nodes: Node[] = [];
  const numberOf = (key: string): number => {
    const number = groups.add(nameOf(key));
    if (nodes[number]) return number;
    const name = groups.keys[number];
    const { self = 0, wait = 0, total = 0 } = caused?.of(name) ?? {};
    nodes[number] = { name, calls: 0, traffic: 0, self, wait, time: total };
    return number;
  };
  const pairs = new PairCounts();
  for (const { caller, callee, count } of edges) {
    const to = numberOf(callee);
    nodes[to].calls += count;
    nodes[to].traffic += count;
    if (caller === undefined) continue;
    const from = numberOf(caller);
    nodes[from].traffic += count;
    pairs.tally(from, to, count);
  }
  const times = sumStacks(samples, samples.times, samples.methods.keys.map(numberOf));
  for (const [number, time] of times.total.entries()) {
    nodes[number].time += time;
    nodes[number].self += times.self[number];
  }
  const links = Array.from({ length: pairs.size }, (_, pair) => {
    const [from, to] = [pairs.first[pair], pairs.second[pair]];
    return {
      from: nodes[from],
      to: nodes[to],
      calls: pairs.counts[pair],
      time: weightOn(times, from, to) + (caused?.of(nodes[to].name, nodes[from].name).total ?? 0),
    };
  });
  nodes.sort((a, b) => b.time - a.time || b.traffic - a.traffic || compareText(a.name, b.name));
  return { nodes, links };
}

/** Some of the nodes, and the links between those. */
export function only({ links }: CallGraph, nodes: Node[]): CallGraph {
  const kept = new Set(nodes);
  return { nodes, links: links.filter(({ from, to }) => kept.has(from) && kept.has(to)) };
}
