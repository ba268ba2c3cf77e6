import { basename } from "node:path";
import { BinaryDecoder } from "../bytes/binary/decoder.js";
import { type Events, NO_EVENTS } from "../bytes/binary/events.js";
import { FlowError } from "../bytes/errors.js";
import { CHUNK_SIZE, type Chunks } from "../bytes/input/chunks.js";
import { sniff } from "../bytes/input/sniff.js";
import { JsonlDecoder } from "../events/jsonl/decoder.js";
import { Causes } from "../events/links/causes.js";
import type { Placer } from "../events/marks/placer.js";
import type { ProcessMarks } from "../events/marks/process-marks.js";
import { stackSampler } from "../events/samples.js";
import type { Batch, Thread } from "../events/thread.js";
import type { Input } from "../events/traces.js";
import { findTraces, type Trace, withIdsRead } from "../events/traces.js";
import type { ReadOptions } from "./options.js";
import { Selection } from "./selection.js";

/** A caller's stream may hand over a whole trace at once; batches stay small all the same. */
const BATCH_BYTES = 1 << 16;

/** Takes a chunk of a binary trace in place of the decoder, and gives the events that it leaves. */
export type Shortcut = (
  decoder: BinaryDecoder,
  bytes: Uint8Array,
  thread: Thread,
  placer: Placer | undefined,
) => Iterable<Events>;

/**
 * Reads traces of any format as batches of events, in constant memory. On bad data it yields what
 * came before, then throws a {@link FlowError} that says where.
 */
export function read(inputs: readonly Input[], options: ReadOptions = {}): AsyncGenerator<Batch> {
  return readAll(inputs, options);
}

/** {@link read}, with a shortcut that is taken unless calls are filtered. */
export async function* readAll(
  inputs: readonly Input[],
  given: ReadOptions,
  shortcut?: Shortcut,
): AsyncGenerator<Batch> {
  const options = withIdsRead(given);
  const selection = new Selection(options.filter, options).survey(inputs, options);
  const isPlain = !selection.filtersCalls && !selection.extras.wantsMarks;
  const onlyCounts =
    isPlain && options.balanced === false && !!shortcut && !options.filter?.thread?.length;
  const traces = findTraces(inputs, {
    ...options,
    mixesThreads: (marks) => onlyCounts && (options.sync || !marks?.extras.includes("async")),
  });
  yield* readTraces(traces, selection, options, selection.filtersCalls ? undefined : shortcut);
  selection.finish(options.warn);
}

/** {@link read}, for some of the traces that {@link findTraces} lists. */
export async function* readTraces(
  traces: Iterable<Trace>,
  selection: Selection,
  options: ReadOptions = {},
  shortcut?: Shortcut,
): AsyncGenerator<Batch> {
  const filter = selection.pass();
  const sample = options.onStay && stackSampler(options.onStay);
  for await (const batch of byCause(traces, selection, options, shortcut)) {
    const kept = filter(batch);
    sample?.(kept);
    if (kept.last && kept.events.length + (kept.marks?.length ?? 0) > 0) {
      yield { ...kept, last: false };
      yield { thread: kept.thread, events: NO_EVENTS, last: true };
    } else yield kept;
  }
}

/** The batches of the traces, as the tree by cause where they have links. */
async function* byCause(
  traces: Iterable<Trace>,
  selection: Selection,
  options: ReadOptions,
  shortcut: Shortcut | undefined,
): AsyncGenerator<Batch> {
  const { sync, givesLinks, filter = {} } = options;
  const causes = new Causes({ ...options, ...filter, lines: selection.lines });
  let process: ProcessMarks | undefined;
  try {
    for (const trace of traces) {
      if (trace.marks !== process) yield* causes.take();
      process = trace.marks;
      const stem = basename(trace.thread.label);
      const placer = sync ? undefined : process?.linkPlacer(stem, selection.extras.start);
      const links = placer?.isEmpty && causes.canBePassed ? undefined : placer;
      for await (const batch of readTrace(
        trace,
        selection,
        options,
        links ? undefined : shortcut,
      )) {
        const linked = links ? { ...batch, ...links.place(batch) } : batch;
        if (!sync && !givesLinks && (links || batch.thread.carriesLinks)) causes.add(linked);
        else yield linked;
      }
      if (trace.endsProcess || !process) yield* causes.take();
    }
    yield* causes.take();
  } catch (error) {
    if (error instanceof FlowError) yield* causes.take();
    throw error;
  } finally {
    causes.close();
  }
  // A filter of threads is meant to leave causes out.
  if (!filter.thread?.length) causes.report(options.warn);
}

/** Decodes a trace, and places its marks. */
async function* readTrace(
  trace: Trace,
  selection: Selection,
  options: ReadOptions,
  shortcut: Shortcut | undefined,
): AsyncGenerator<Batch> {
  const { extras, lines } = selection;
  const { thread } = trace;
  const placer = trace.marks?.placer(basename(thread.label), extras.wanted, extras.start);
  const placed = (batch: Batch): Batch => ({
    ...batch,
    ...(batch.last ? placer?.end() : placer?.place(batch.events)),
  });
  let warned = false;
  const cut = (problem: string): void => {
    if (!warned) options.warn?.(`${thread.file}: ${problem}; the trace was cut short`);
    warned = true;
  };
  const content = await sniff(metered(trace.open(), options), thread.file, () =>
    cut("the gzip data stops early"),
  );
  const chunks = sliced(
    content.chunks,
    shortcut && content.format === "binary" ? CHUNK_SIZE : BATCH_BYTES,
  );
  if (content.format === "jsonl") {
    const reading = { ...options, marks: extras.wanted, lines };
    for await (const batch of readJsonl(chunks, thread, reading, cut))
      if (selection.wants(batch.thread)) yield placed(batch);
  } else if (selection.wants(thread)) {
    const decoder = new BinaryDecoder({ balanced: options.balanced ?? true });
    for await (const bytes of chunks) {
      for (const events of shortcut?.(decoder, bytes, thread, placer) ?? [decoder.decode(bytes)])
        yield placed({ thread, events, last: false });
      if (decoder.fault) throw new FlowError(`${thread.file}: ${decoder.fault}`);
    }
    if (decoder.cutAt !== undefined) cut(`byte ${decoder.cutAt}: the last event is incomplete`);
    yield placed({ thread, events: NO_EVENTS, last: true });
  } else {
    for await (const _ of content.chunks) break;
  }
}

async function* readJsonl(
  chunks: Chunks,
  thread: Thread,
  options: ReadOptions,
  cut: (problem: string) => void,
): AsyncGenerator<Batch> {
  const decoder = new JsonlDecoder(thread, options);
  for await (const bytes of chunks) yield* decoder.decode(bytes);
  if (decoder.cutAt !== undefined) cut(`line ${decoder.cutAt}: the last event is incomplete`);
  yield* decoder.end();
}

async function* metered(chunks: Chunks, { onBytes }: ReadOptions): Chunks {
  for await (const chunk of chunks) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}

async function* sliced(chunks: Chunks, size: number): Chunks {
  for await (const { buffer, byteOffset, length } of chunks) {
    for (let at = 0; at < length; at += size) {
      yield new Uint8Array(buffer, byteOffset + at, Math.min(size, length - at));
    }
  }
}
