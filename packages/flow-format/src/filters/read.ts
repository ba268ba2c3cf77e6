import { basename } from "node:path";
import { BinaryDecoder } from "../bytes/binary/decoder.js";
import { type Events, NO_EVENTS } from "../bytes/binary/events.js";
import { FlowError } from "../bytes/errors.js";
import { CHUNK_SIZE, type Chunks } from "../bytes/input/chunks.js";
import { sniff } from "../bytes/input/sniff.js";
import { JsonlDecoder } from "../events/jsonl/decoder.js";
import type { Placer } from "../events/marks/placer.js";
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
  const traces = findTraces(inputs, {
    ...options,
    mixesThreads:
      isPlain && options.balanced === false && !!shortcut && !options.filter?.thread?.length,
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
  const { extras, lines } = selection;
  const filter = selection.pass();
  const sample = options.onStay && stackSampler(options.onStay);
  for (const trace of traces) {
    const { thread } = trace;
    const placer = trace.marks?.placer(basename(thread.label), extras.wanted, extras.start);
    const pass = (batch: Batch): Batch[] => {
      const placed = batch.last ? placer?.end() : placer?.place(batch.events);
      const kept = filter(placed ? { ...batch, ...placed } : batch);
      sample?.(kept);
      if (!kept.last || kept.events.length + (kept.marks?.length ?? 0) === 0) return [kept];
      return [
        { ...kept, last: false },
        { thread: kept.thread, events: NO_EVENTS, last: true },
      ];
    };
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
      for await (const batch of readJsonl(
        chunks,
        thread,
        { ...options, marks: extras.wanted, lines },
        cut,
      )) {
        if (selection.wants(batch.thread)) yield* pass(batch);
      }
    } else if (selection.wants(thread)) {
      const decoder = new BinaryDecoder({ balanced: options.balanced ?? true });
      for await (const bytes of chunks) {
        for (const events of shortcut?.(decoder, bytes, thread, placer) ?? [decoder.decode(bytes)])
          yield* pass({ thread, events, last: false });
        if (decoder.fault) throw new FlowError(`${thread.file}: ${decoder.fault}`);
      }
      if (decoder.cutAt !== undefined) cut(`byte ${decoder.cutAt}: the last event is incomplete`);
      yield* pass({ thread, events: NO_EVENTS, last: true });
    } else {
      for await (const _ of content.chunks) break;
    }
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
