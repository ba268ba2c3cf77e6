import { dirname, resolve } from "node:path";
import { withRoom } from "../bytes/arrays.js";
import { FEW_BYTES } from "../bytes/binary/decoder.js";
import type { Events } from "../bytes/binary/events.js";
import { SHORT_IDS } from "../bytes/binary/hot-loops.js";
import { DENSE_IDS } from "../bytes/id-map.js";
import { compareText } from "../bytes/text/order.js";
import type { ProcessMarks } from "../events/marks/process-marks.js";
import type { Batch, Thread } from "../events/thread.js";
import type { Input } from "../events/traces.js";
import { Mapping } from "../files/ids/mapping.js";
import type { Names } from "../files/ids/names.js";
import { isGenerated } from "../files/methods/generated.js";
import { Lines } from "../files/methods/lines.js";
import { isTestCode, TestPlaces } from "../files/methods/test-code.js";
import type { ReadOptions } from "../filters/options.js";
import { readAll } from "../filters/read.js";
import { Selection } from "../filters/selection.js";
import { type Counters, countChunk } from "./count-chunk.js";

export interface CallCounts {
  /** Calls by key, with 0 for each method that is in a mapping and was never called. */
  byName: Map<string, number>;
  /** Calls by ID instead, when the input is one process and has no names. */
  byId: Map<number, number>;
}

interface CountCallsOptions extends ReadOptions {
  needsNames?: boolean;
  /** @internal Is shown each batch. */
  onBatch?: ((batch: Batch) => void) | undefined;
  /**
   * @internal Takes the counts of the entries that links join to earlier calls. With it, links are
   * read only where they are needed, and what went on from before a window counts as joined if they are not.
   */
  onJoined?: ((key: string, count: number) => void) | undefined;
}

/** Calls by ID in one process. Doubles count exactly up to 2^53. */
class Tally implements Counters {
  /** The keys among its own that are no calls, and the entries that links have joined instead. */
  joinedKeys: Set<string> | undefined;
  joined: Tally | undefined;

  private dense = new Float64Array(0);
  private readonly sparse = new Map<number, number>();

  readonly add = (id: number): void => {
    if (id < DENSE_IDS) {
      this.dense = withRoom(this.dense, id + 1);
      this.dense[id]++;
    } else this.sparse.set(id, (this.sparse.get(id) ?? 0) + 1);
  };

  forBytes(length: number): Float64Array {
    // Going through that many counters would be a quarter of a small recording's run.
    if (length >= FEW_BYTES) this.dense = withRoom(this.dense, SHORT_IDS);
    return this.dense;
  }

  addAll(events: Events): void {
    let { dense } = this;
    for (let i = 0; i < events.length; i++) {
      const id = events[i];
      if (id < 0) continue;
      if (id < dense.length && id < DENSE_IDS) dense[id]++;
      else {
        this.add(id);
        dense = this.dense;
      }
    }
  }

  *entries(): Generator<[number, number]> {
    for (let id = 0; id < this.dense.length; id++)
      if (this.dense[id] > 0) yield [id, this.dense[id]];
    yield* this.sparse;
  }
}

/** Counts the calls of each method. Unless calls are filtered, the events need not balance. */
export async function countCalls(
  inputs: readonly Input[],
  options: CountCallsOptions = {},
): Promise<CallCounts> {
  const { generated = true, testCode = true } = options.filter ?? {};
  const { onBatch, onJoined } = options;
  const lines = options.lines ?? (generated && testCode ? undefined : new Lines());
  const tests = new TestPlaces();
  const byName = new Map<string, number>();
  const tallies = new Map<Names, Tally>();
  const tallyOf = (names: Names): Tally => tallies.get(names) as Tally;
  const settle = (names: Names): void => {
    for (const [key] of names.entries()) {
      if (generated || !isGenerated(key, lines?.get(key))) byName.set(key, byName.get(key) ?? 0);
    }
    const tally = tallyOf(names);
    for (const [id, count] of tally.entries()) {
      const key = names.of(id);
      if (tally.joinedKeys?.has(key)) onJoined?.(key, count);
      else byName.set(key, (byName.get(key) ?? 0) + count);
    }
    for (const [id, count] of tally.joined?.entries() ?? []) onJoined?.(names.of(id), count);
    tallies.delete(names);
  };
  const onNames = (names: Names): void => {
    // A directory's traces come together, so a run of many processes keeps one mapping at a time.
    if (names.origin.directory !== undefined) {
      for (const earlier of tallies.keys())
        if (earlier.origin.directory !== undefined) settle(earlier);
    }
    tallies.set(names, new Tally());
  };

  const balanced = new Selection(options.filter).filtersCalls || options.onStay !== undefined;
  const joinedKeysIn = new Map<string, Set<string>>();
  const onMarks = (marks: ProcessMarks): void => {
    options.onMarks?.(marks);
    if (!testCode) tests.add(marks.spans("tests"));
    const keys = onJoined && !balanced && !options.sync && marks.dropLinks();
    if (keys) joinedKeysIn.set(resolve(marks.directory), keys);
  };
  const onResume = ({ names }: Thread, id: number): void => {
    const tally = tallyOf(names);
    tally.joined ??= new Tally();
    tally.joined.add(id);
  };
  for await (const batch of readAll(
    inputs,
    { ...options, lines, balanced, onNames, onMarks, onResume: onJoined && onResume },
    (decoder, bytes, thread, placer) =>
      // Counting alone loses the depth, which a process with no marks needs here like the others.
      balanced && !placer
        ? [decoder.decode(bytes)]
        : countChunk(bytes, decoder, tallyOf(thread.names), placer),
  )) {
    const { thread, events } = batch;
    const tally = tallyOf(thread.names);
    tally.addAll(events);
    if (joinedKeysIn.size > 0) tally.joinedKeys ??= joinedKeysIn.get(resolve(dirname(thread.file)));
    onBatch?.(batch);
  }

  const called = [...tallies].filter(([, tally]) => !tally.entries().next().done);
  if (!options.needsNames && byName.size === 0 && called.length === 1 && !called[0][0].available) {
    return { byName, byId: new Map(called[0][1].entries()) };
  }
  for (const names of tallies.keys()) settle(names);
  for (const [key, count] of testCode ? [] : byName)
    if (count === 0 && isTestCode(key, lines?.get(key), tests)) byName.delete(key);
  return { byName, byId: new Map() };
}

/** `[key, count]` pairs, most called first, ties by key. */
export function byFrequency(counts: ReadonlyMap<string, number>): [string, number][] {
  return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
}

/** The mapping under which these calls take the fewest bytes. */
export function rank(counts: ReadonlyMap<string, number>): Mapping {
  return Mapping.of(byFrequency(counts).map(([key]) => key));
}
