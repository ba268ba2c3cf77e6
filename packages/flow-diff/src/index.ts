import { statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { withScratch } from "flow-cli";
import {
  compareText,
  countCalls,
  FlowError,
  type Input,
  Mapping,
  Methods,
  onFile,
  type ReadOptions,
  readIds,
  warnOfUnmatched,
  writeRecording,
} from "flow-format";
import { pairThreads } from "./pairing.js";
import { findParting, type Parting } from "./parting.js";
import { type Strand, strandsOf } from "./side.js";

export type { Parting, Step } from "./parting.js";

export interface DiffOptions extends ReadOptions {
  /** Compare only how often each method was called, in all threads together. */
  counts?: boolean | undefined;
}

export interface ThreadName {
  label: string;
  name?: string | undefined;
}

export type Difference =
  | ({ type: "parted"; threadA: ThreadName; threadB: ThreadName } & Parting)
  | { type: "unpaired"; side: "a" | "b"; thread: ThreadName }
  | { type: "added" | "removed" | "changed"; name: string; a: number; b: number };

/** A side on disk, where each thread can be read on its own and more than once. */
interface Side {
  path: string;
  labels: ReadonlyMap<string, string>;
  options: ReadOptions;
}

/** How two recordings differ, by name: threads first, then methods. Empty if they do not. */
export async function diff(a: Input, b: Input, options: DiffOptions = {}): Promise<Difference[]> {
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) options.warn?.(message);
    warned.add(message);
  };
  // Once, since it may come from a pipe.
  const ids =
    typeof options.ids === "string" && !isFile(options.ids) ? readIds(options.ids) : options.ids;
  const matched = new Set<string>();
  const differences = await compare(a, b, { ...options, ids, warn, matched });
  const { filter = {} } = options;
  warnOfUnmatched(filter, matched, warn);
  if (filter.focus?.length && !filter.focus.some((pattern) => matched.has(pattern))) {
    throw new FlowError("--focus leaves no call on either side, so nothing was compared");
  }
  return differences;
}

const isFile = (path: string): boolean => onFile(path, () => statSync(path)).isFile();

async function compare(a: Input, b: Input, reading: DiffOptions): Promise<Difference[]> {
  if (reading.counts) return compareCounts([a, reading], [b, reading]);
  return onDisk(a, reading, (left) =>
    onDisk(b, reading, async (right) => {
      const threads = await compareThreads(left, right);
      if (threads.length === 0) return [];
      const counts = await compareCounts([left.path, left.options], [right.path, right.options]);
      return threads.concat(counts);
    }),
  );
}

/** Streams, and JSONL that may mix threads, are first written out as a recording. */
async function onDisk<T>(
  input: Input,
  options: ReadOptions,
  use: (side: Side) => Promise<T>,
): Promise<T> {
  if (typeof input === "string" && input !== "-") {
    const stats = onFile(input, () => statSync(input));
    const isOneThread = /(^thread-\d+\.jsonl|\.flow)(\.gz)?$/.test(basename(input));
    if (stats.isDirectory() || (stats.isFile() && isOneThread)) {
      return use({ path: input, labels: new Map(), options });
    }
  }
  return withScratch(join(tmpdir(), "flow-diff-"), async (path) => {
    const to = new Mapping();
    const labels = await writeRecording(input, path, { ...options, to, extend: true });
    return use({ path, labels, options: { warn: options.warn } });
  });
}

async function compareThreads(a: Side, b: Side): Promise<Difference[]> {
  const methods = new Methods();
  const { pairs, onlyA, onlyB } = await pairThreads(
    await strandsOf(a.path, a.labels, methods, a.options),
    await strandsOf(b.path, b.labels, methods, b.options),
  );
  const named = ({ label, name }: Strand): ThreadName => ({ label, name });
  const differences: Difference[] = [];
  for (const [left, right] of pairs) {
    const parting = await findParting(left.read(), right.read(), methods);
    if (parting) {
      differences.push({ type: "parted", threadA: named(left), threadB: named(right), ...parting });
    }
  }
  return differences.concat(
    onlyA.map((strand) => ({ type: "unpaired", side: "a", thread: named(strand) })),
    onlyB.map((strand) => ({ type: "unpaired", side: "b", thread: named(strand) })),
  );
}

async function compareCounts(...sides: [Input, ReadOptions][]): Promise<Difference[]> {
  const counts: Map<string, number>[] = [];
  for (const [input, options] of sides) {
    counts.push((await countCalls([input], { ...options, needsNames: true })).byName);
  }
  const order = ["added", "removed", "changed"] as const;
  return [...new Set(counts.flatMap((side) => [...side.keys()]))]
    .map((name) => ({ name, a: counts[0].get(name) ?? 0, b: counts[1].get(name) ?? 0 }))
    .filter(({ a, b }) => a !== b)
    .map((row) => ({ type: order[row.a === 0 ? 0 : row.b === 0 ? 1 : 2], ...row }))
    .sort(
      (x, y) =>
        order.indexOf(x.type) - order.indexOf(y.type) ||
        Math.abs(y.b - y.a) - Math.abs(x.b - x.a) ||
        compareText(x.name, y.name),
    );
}
