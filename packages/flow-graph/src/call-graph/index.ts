import { type Edge, type Grouping, parseKey } from "flow-format";
import { formatSampled } from "flow-format/internal";
import type { Drawing } from "../drawing.js";
import { ownerNames, ownerOf } from "../owners.js";
import type { GraphTimes } from "./graph-times.js";
import { type CallGraph, groupEdges, type Link, only } from "./nodes.js";
import { overview, READABLE_LINKS, READABLE_NODES, withoutTrivial } from "./overview.js";
import type { Picture } from "./picture.js";

/** With `top`, the heaviest nodes and all their edges. Without, all of a small graph, or else an overview. */
export function callGraph(edges: Edge[], times: GraphTimes, drawing: Drawing): Picture {
  const { by = "method", top, labels, warn } = drawing;
  const keys = new Set(edges.map(({ callee }) => callee));
  labels.expect(keys);
  const labelOf = (name: string): string => (by === "method" ? labels.of(name) : name);
  const whole = groupEdges(edges, times, by);
  const { length } = whole.nodes;
  if (top !== undefined || (length <= READABLE_NODES && whole.links.length <= READABLE_LINKS)) {
    const kept = whole.nodes.slice(0, top);
    if (kept.length < length)
      warn?.(`drew the ${top} heaviest of ${length} nodes; --top sets how many`);
    return describe(only(whole, kept), labelOf, drawing);
  }

  const level: Grouping =
    drawing.by ?? (new Set([...keys].map(ownerOf)).size > 2 ? "class" : "method");
  const grouping = level === "class" ? "owner" : level;
  const all = groupEdges(edges, times, grouping);
  // Where time is asked for, a slow getter matters.
  const drawn = overview(
    all,
    drawing.time ? all : groupEdges(withoutTrivial(edges), times, grouping),
  );
  const isNode = !edges.some(({ callee }) => parseKey(callee).parameters);
  const plural = { method: "methods", class: isNode ? "modules" : "classes", package: "packages" };
  warn?.(
    `drew an overview of ${drawn.nodes.length} of the ${all.nodes.length} ${plural[level]} and ${drawn.links.length} of their ${all.links.length} edges; --top N draws the N heaviest nodes with all their edges`,
  );
  return describe(drawn, level === "class" ? ownerNames(keys) : labelOf, drawing, (calls) =>
    calls.toLocaleString("en-US"),
  );
}

function describe(
  { nodes, links }: CallGraph,
  labelOf: (name: string) => string,
  drawing: Drawing,
  count: (calls: number) => string = String,
): Picture {
  const format = (time: number): string => formatSampled(time, drawing.processes.interval);
  const shares = (weights: number[]): number[] => {
    const most = weights.reduce((max, weight) => Math.max(max, weight), 0);
    return weights.map((weight) => weight / (most || 1));
  };
  const ofNodes = shares(
    nodes.map(({ self, wait, calls }) => (drawing.time ? self + wait : calls)),
  );
  const ofLinks = shares(links.map(({ time, calls }: Link) => (drawing.time ? time : calls)));
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  return {
    nodes: nodes.map(({ name, calls, self, wait, time }, index) => {
      const own = Object.entries({ self, wait })
        .flatMap(([what, part]) => (part > 0 ? `${what} ${format(part)}` : []))
        .join(", ");
      const times = `, ${format(time)}${own && ` (${own})`}`;
      const detail = `${count(calls)} ${calls === 1 ? "call" : "calls"}${drawing.time ? times : ""}`;
      return { label: labelOf(name), detail, share: ofNodes[index] };
    }),
    edges: links.map(({ from, to, calls, time }, index) => ({
      from: indexes.get(from) as number,
      to: indexes.get(to) as number,
      detail: drawing.time ? format(time) : count(calls),
      share: ofLinks[index],
    })),
  };
}
