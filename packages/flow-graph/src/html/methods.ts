import { type Labels, type Lines, parseKey } from "flow-format";
import {
  isGenerated,
  isWait,
  PairCounts,
  printable,
  SPAN_KINDS,
  type SpanKind,
} from "flow-format/internal";
import type { CauseTimes } from "../cause-times.js";
import type { Stacks } from "../stacks.js";
import { sumStacks, weightOn } from "../sums.js";
import type { Scopes } from "../tree/scopes.js";
import { byUrgency } from "../tree/tree-data.js";
import { looksTrivial } from "../trivial.js";
import type { PageData, PageMethod } from "./page-data.js";

const MAX_EDGES = 40_000;

/** How many spans the methods name, in all. */
const MAX_REACH = 100_000;

export function nameMethods(keys: string[], labels: Labels, lines: Lines): PageMethod[] {
  labels.expect(keys);
  return keys.map((key) => {
    const place = lines.placeOf(key);
    return {
      label: split(key, labels.of(key)).map((text) => printable(text)) as PageMethod["label"],
      key: printable(key),
      place: place && printable(place),
      generated: isGenerated(key, lines.get(key)) || undefined,
      trivial: looksTrivial(key) || undefined,
      isWait: isWait(key) || undefined,
      ...{ calls: 0, under: 0, self: 0, total: 0, scopes: [], reach: SPAN_KINDS.map(() => 0) },
    };
  });
}

function split(key: string, label: string): string[] {
  const { class: owner, method, parameters } = parseKey(key);
  const start = parameters ? label.indexOf(`.${method}(`) + 1 : 0;
  if (start > 0) return [label.slice(0, start), method, label.slice(start + method.length)];
  const after = label.endsWith(` (${owner})`) ? ` (${owner})` : "";
  return ["", label.slice(0, label.length - after.length), after];
}

/** Fills in each method's figures, and returns the edges. */
export function addFigures(
  methods: PageMethod[],
  stacks: Stacks,
  caused: CauseTimes,
): Pick<PageData, "edges" | "lacksEdges"> {
  const { size, first: parents, second: methodOf, counts } = stacks.nodes;
  const { keys } = stacks.methods;
  const [calls, times] = [counts, stacks.timesOnStack].map((weights) =>
    sumStacks(stacks, weights, [...methods.keys()]),
  );
  for (const [method, figures] of methods.entries()) {
    figures.calls = stacks.overflow.get(method) ?? 0;
    figures.under = calls.total[method];
    const { self, total, wait } = caused.of(keys[method]);
    figures.self = times.self[method] + self;
    figures.total = times.total[method] + total;
    figures.wait = wait || undefined;
  }
  const pairs = new PairCounts();
  for (let node = 0; node < size; node++) {
    const parent = parents[node];
    if (parent < 0 || methods[methodOf[node]].isWait) continue;
    const count = counts[node] - (stacks.absorbed.get(node) ?? 0);
    methods[methodOf[node]].calls += count;
    if (parents[parent] >= 0) pairs.tally(methodOf[parent], methodOf[node], count);
  }
  const edges = Array.from({ length: pairs.size }, (_, pair) => {
    const [from, to] = [pairs.first[pair], pairs.second[pair]];
    const time = weightOn(times, from, to) + caused.of(keys[to], keys[from]).total;
    return [from, to, pairs.counts[pair], time];
  }).sort((a, b) => b[3] - a[3] || b[2] - a[2]);
  return { edges: edges.slice(0, MAX_EDGES).flat(), lacksEdges: edges.length > MAX_EDGES };
}

/** Tells each method its spans. Where all would be too many, the longest lists are cut. */
export function addReach(methods: PageMethod[], scopes: Scopes): void {
  const { list } = scopes;
  const order = [...list.keys()].sort((a, b) => byUrgency(list[a], list[b]));
  for (const scope of order) {
    const column = SPAN_KINDS.indexOf(list[scope].kind as SpanKind);
    for (const method of scopes.methodsOf(scope)) methods[method].reach[column]++;
  }
  const sizeWith = (most: number): number =>
    methods.reduce(
      (sum, { reach }) =>
        sum +
        Math.min(
          reach.reduce((a, b) => a + b),
          most,
        ),
      0,
    );
  let most = list.length;
  while (most > 5 && sizeWith(most) > MAX_REACH) most = Math.floor(most * 0.8);
  for (const scope of order) {
    for (const method of scopes.methodsOf(scope)) {
      if (methods[method].scopes.length < most) methods[method].scopes.push(scope);
    }
  }
}
