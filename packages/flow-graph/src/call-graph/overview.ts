import type { Edge } from "flow-format";
import { looksTrivial } from "../trivial.js";
import { type CallGraph, heavierFirst, type Link, type Node, only } from "./nodes.js";

/** What can be read at a glance. */
export const READABLE_NODES = 20;
export const READABLE_LINKS = 26;

/** Leaves out the calls of methods that look trivial, and that call no others but such. */
export function withoutTrivial(edges: Edge[]): Edge[] {
  const trivial = new Set(edges.map(({ callee }) => callee).filter(looksTrivial));
  for (let size = -1; size !== trivial.size; ) {
    size = trivial.size;
    for (const { caller, callee } of edges) {
      if (caller && !trivial.has(callee)) trivial.delete(caller);
    }
  }
  return edges.filter(({ callee }) => !trivial.has(callee));
}

/** The part of `whole` that the heaviest links of `telling` join. A node's links to itself stay out. */
export function overview(whole: CallGraph, telling: CallGraph): CallGraph {
  const crossing = telling.links.filter(({ from, to }) => from !== to).sort(heavierFirst);
  if (crossing.length === 0) return { nodes: whole.nodes.slice(0, READABLE_NODES), links: [] };
  const chosen = new Set<Node>();
  for (const { from, to } of crossing) {
    if (new Set([...chosen, from, to]).size <= READABLE_NODES) chosen.add(from).add(to);
  }
  const { nodes, links } = only({ nodes: [], links: crossing }, [...chosen]);
  // Each node's heaviest caller comes first, and then its heaviest callee, so that none stands alone.
  const needed = nodes.flatMap(
    (node) => links.find(({ to }) => to === node) ?? links.find(({ from }) => from === node) ?? [],
  );
  const onward = nodes.flatMap((node) => links.find(({ from }) => from === node) ?? []);
  const nameOf = ({ from, to }: Link): string => `${from.name}\n${to.name}`;
  const names = new Set(
    [...new Set([...needed, ...onward, ...links])].slice(0, READABLE_LINKS).map(nameOf),
  );
  const kept = whole.links.filter((link) => names.has(nameOf(link)));
  // In the order of their first calls, which layouts then follow.
  return { nodes: [...new Set(kept.flatMap(({ from, to }) => [from, to]))], links: kept };
}
