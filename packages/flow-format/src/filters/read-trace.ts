import { basename } from "node:path";
import { BinaryDecoder } from "../bytes/binary/decoder.js";
import { type Events, NO_EVENTS } from "../bytes/binary/events.js";
import { WINDOW } from "../bytes/binary/hot-loops.js";
import { FlowError } from "../bytes/errors.js";
import { CHUNK_SIZE, type Chunks } from "../bytes/input/chunks.js";
import { JsonlDecoder } from "../events/jsonl/decoder.js";
import type { Placer } from "../events/marks/placer.js";
import { openTrace, openTraceAt } from "../events/open-trace.js";
import type { Batch, Thread } from "../events/thread.js";
import type { Trace } from "../events/traces.js";
import type { Checkpoint } from "../files/recording/checkpoints.js";
import type { ReadOptions } from "./options.js";
import type { Selection } from "./selection.js";
import { Skipper, type SkipRules } from "./skipper.js";

/** A caller's stream may hand over a whole trace at once; batches stay small all the same. */
const BATCH_BYTES = 1 << 16;

const JSONL_FILE = /\.jsonl(\.gz)?$/;

/** Takes a chunk of a binary trace in place of the decoder, and gives the events that it leaves. */
export type Shortcut = (
  decoder: BinaryDecoder,
  bytes: Uint8Array,
  thread: Thread,
  placer: Placer | undefined,
) => Iterable<Events>;

/** Ways to read less. Neither may be taken where links are followed. */
interface Shortcuts {
  shortcut?: Shortcut | undefined;
  rules?: SkipRules | undefined;
}

/** Decodes a trace, and places its marks. Its stored links are left to the caller. */
export async function* readTrace(
  trace: Trace,
  selection: Selection,
  options: ReadOptions,
  { shortcut, rules }: Shortcuts = {},
): AsyncGenerator<Batch> {
  const { extras, lines } = selection;
  const { thread } = trace;
  const placer = trace.marks?.placer(basename(thread.label), extras.wanted, extras.start);
  const placed = (batch: Batch): Batch => ({
    ...batch,
    ...(batch.last ? placer?.end() : placer?.place(batch.events)),
  });
  const last = (): Batch => placed({ thread, events: NO_EVENTS, last: true });
  const balanced = options.balanced ?? true;
  const skipper = rules && balanced ? new Skipper(rules, trace, placer) : undefined;
  // JSONL may name other threads.
  if (trace.isRecorded && !JSONL_FILE.test(thread.file) && skipper?.isDone()) {
    placer?.moveToEnd();
    if (selection.wants(thread)) yield last();
    return;
  }

  let content = options.opened ?? (await openTrace(trace, options));
  if (content.format === "jsonl") {
    const reading = { ...options, marks: extras.wanted, lines };
    const chunks = sliced(content.chunks, BATCH_BYTES);
    for await (const batch of readJsonl(chunks, thread, reading, content.onCut)) {
      if (batch.thread.carriesLinks) extras.note(["async"]);
      if (selection.wants(batch.thread)) yield placed(batch);
    }
    return;
  }
  if (!selection.wants(thread)) {
    for await (const _ of content.chunks) break;
    return;
  }

  const size = shortcut ? CHUNK_SIZE : skipper ? WINDOW : BATCH_BYTES;
  for (let from: Checkpoint | undefined; ; ) {
    const decoder = new BinaryDecoder({ balanced, depth: from?.depth });
    let isDone = false;
    from = undefined;
    for await (const bytes of sliced(content.chunks, size)) {
      if (skipper) {
        for (const piece of skipper.decode(decoder, bytes)) yield { thread, ...piece, last: false };
      } else {
        for (const events of shortcut?.(decoder, bytes, thread, placer) ?? [decoder.decode(bytes)])
          yield placed({ thread, events, last: false });
      }
      if (decoder.fault) throw new FlowError(`${content.name ?? thread.file}: ${decoder.fault}`);
      isDone = !!skipper?.isDone();
      from = isDone ? undefined : skipper?.nextCheckpoint();
      if (isDone || from) break;
    }
    if (from) {
      yield { thread, events: NO_EVENTS, ...skipper?.moveTo(from), last: false };
      content = openTraceAt(thread.file, from.offset, options);
      continue;
    }
    if (isDone) placer?.moveToEnd();
    else if (decoder.cutAt !== undefined)
      content.onCut(`byte ${decoder.cutAt}: the last event is incomplete`);
    return yield last();
  }
}

async function* readJsonl(
  chunks: Chunks,
  thread: Thread,
  options: ReadOptions,
  onCut: (problem: string) => void,
): AsyncGenerator<Batch> {
  const decoder = new JsonlDecoder(thread, options);
  for await (const bytes of chunks) yield* decoder.decode(bytes);
  if (decoder.cutAt !== undefined) onCut(`line ${decoder.cutAt}: the last event is incomplete`);
  if (decoder.hasIgnoredLinks) {
    options.warn?.(
      `${thread.file}: links are ignored where a thread has lost its first event, which has the field "links"`,
    );
  }
  yield* decoder.end();
}

async function* sliced(chunks: Chunks, size: number): Chunks {
  for await (const { buffer, byteOffset, length } of chunks) {
    for (let at = 0; at < length; at += size) {
      yield new Uint8Array(buffer, byteOffset + at, Math.min(size, length - at));
    }
  }
}
