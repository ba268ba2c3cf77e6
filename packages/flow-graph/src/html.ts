import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Labels, printable, type Thread, toJson } from "flow-format";
import type { PageData, PageMethod, PageThread } from "./page-data.js";
import type { Stacks } from "./stacks.js";

/** The page keeps the heaviest stacks. d3-flame-graph recurses, so depth is bounded too. */
const PAGE_STACKS = 50_000;
const PAGE_DEPTH = 300;
const PAGE_THREADS = 200;

/** The entries of the thread picker: threads of one name share one, and so do the late comers. */
export class ThreadGroups {
  readonly names: string[] = [];

  readonly groupOf = (thread: Thread): number => {
    const own = thread.name || thread.label;
    const isFull = this.names.length >= PAGE_THREADS && !this.names.includes(own);
    const name = isFull ? "(other threads)" : own;
    return this.names.includes(name) ? this.names.indexOf(name) : this.names.push(name) - 1;
  };
}

/** One page that holds its script, its styles and its data. */
export function html(
  stacks: Stacks,
  groups: ThreadGroups,
  labels: Labels,
  title: string,
  byTime = false,
): string {
  const totals = stacks.totals(byTime ? stacks.times : stacks.nodes.counts);
  const data: PageData = {
    title: printable(title),
    byTime,
    methods: describeMethods(stacks, totals, labels),
    ...keepHeaviest(stacks, totals, groups),
    overflowed: stacks.overflow.size > 0,
  };
  const [before, after] = readFileSync(join(import.meta.dirname, "page.html"), "utf8").split(
    '"{{data}}"',
  );
  // Without a "<", no name can end the script element or open a comment in it.
  return before + printable(toJson(data), /</g) + after;
}

function describeMethods(stacks: Stacks, totals: Float64Array, labels: Labels): PageMethod[] {
  const methods = stacks.methods.keys.map((key, method) => ({
    label: printable(labels.of(key)),
    key: printable(key),
    calls: stacks.overflow.get(method) ?? 0,
    total: 0,
  }));
  const { second: methodOf, counts } = stacks.nodes;
  const path: number[] = [];
  const timesOpen = new Int32Array(methods.length);
  for (const [node, depth] of stacks.depthFirst(() => true)) {
    while (path.length > Math.max(depth - 1, 0)) timesOpen[path.pop() as number]--;
    if (depth === 0) continue;
    const method = methodOf[node];
    methods[method].calls += counts[node] - (stacks.absorbed.get(node) ?? 0);
    if (timesOpen[method]++ === 0) methods[method].total += totals[node];
    path.push(method);
  }
  return methods;
}

function keepHeaviest(
  stacks: Stacks,
  totals: Float64Array,
  groups: ThreadGroups,
): Pick<PageData, "threads" | "pruned"> {
  const { size, first: parents, second: methodOf } = stacks.nodes;
  // By share of its own thread, so that a quiet thread still has something to show.
  const shares = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    const parent = parents[node];
    shares[node] = parent < 0 ? 1 : (shares[parent] * totals[node]) / (totals[parent] || 1);
  }
  const threshold = shares.slice().sort()[size - PAGE_STACKS - 1] ?? 0;
  const threads: PageThread[] = [];
  let pruned = totals.reduce((sum, total, node) => sum + Number(total > 0 || parents[node] < 0), 0);
  const isKept = (node: number, depth: number): boolean =>
    depth === 0 || (depth <= PAGE_DEPTH && shares[node] > threshold);
  for (const [node, depth] of stacks.depthFirst(isKept)) {
    pruned--;
    if (depth > 0) threads[threads.length - 1].frames.push(depth, methodOf[node], totals[node]);
    else
      threads.push({
        name: printable(groups.names[methodOf[node]]),
        total: totals[node],
        frames: [],
      });
  }
  return { threads: threads.filter((thread) => thread.total > 0), pruned };
}
