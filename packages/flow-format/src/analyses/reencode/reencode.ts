import { BinaryEncoder } from "../../bytes/binary/encoder.js";
import { NO_EVENTS } from "../../bytes/binary/events.js";
import { FlowError } from "../../bytes/errors.js";
import { IdMap } from "../../bytes/id-map.js";
import type { Batch, Thread } from "../../events/thread.js";
import type { Input } from "../../events/traces.js";
import type { Mapping } from "../../files/ids/mapping.js";
import { type Names, perNames } from "../../files/ids/names.js";
import type { ReadOptions } from "../../filters/options.js";
import { readAll, type Shortcut } from "../../filters/read.js";

/** A gzip member holds this much, which makes the cost of starting a new one negligible. */
const MEMBER_SIZE = 1 << 20;

export interface WriteOptions extends ReadOptions {
  /** The new IDs. Without it, the IDs stay. */
  to?: Mapping | undefined;
  /** Add the called methods that `to` lacks to it. Without this, they are an error. */
  extend?: boolean | undefined;
  compress?: "gzip" | undefined;
}

interface Output {
  encoder: BinaryEncoder;
  /** Bytes that wait to be compressed. */
  waiting: Uint8Array[];
  size: number;
}

/** The next bytes of each thread's new trace, which are valid until more are asked for. */
export async function* reencode(
  input: Input,
  options: WriteOptions,
  onBatch?: (batch: Batch) => void,
  onCalled?: (names: Names, key: string) => void,
): AsyncGenerator<[Thread, Uint8Array]> {
  const { to, extend = false, compress } = options;
  const zlib = compress && (await import("node:zlib"));
  const newIds = perNames((names) => to && newIdsOf(names, to, extend, onCalled));
  const outputs = new Map<Thread, Output>();
  const outputOf = (thread: Thread): Output => {
    const output = outputs.get(thread) ?? {
      encoder: new BinaryEncoder(newIds(thread.names)),
      waiting: [],
      size: 0,
    };
    outputs.set(thread, output);
    return output;
  };
  let transcoded: Uint8Array | undefined;
  const shortcut: Shortcut = (decoder, chunk, thread, placer) => {
    if (placer) return [decoder.decode(chunk)];
    transcoded = outputOf(thread).encoder.transcode(decoder, chunk);
    return [NO_EVENTS];
  };

  for await (const batch of readAll([input], { ...options, exactIds: !to }, shortcut)) {
    const { thread, events, last } = batch;
    onBatch?.(batch);
    const output = outputOf(thread);
    const bytes = transcoded ?? (last ? output.encoder.end() : output.encoder.encode(events));
    transcoded = undefined;
    if (last) outputs.delete(thread);
    if (!zlib) {
      yield [thread, bytes];
      continue;
    }
    output.waiting.push(bytes.slice());
    output.size += bytes.length;
    if (output.size < MEMBER_SIZE && !last) continue;
    yield [thread, zlib.gzipSync(Buffer.concat(output.waiting.splice(0)))];
    output.size = 0;
  }
}

function newIdsOf(
  names: Names,
  to: Mapping,
  extend: boolean,
  onCalled?: (names: Names, key: string) => void,
): IdMap {
  return new IdMap((id) => {
    const key = names.recorded(id);
    onCalled?.(names, key);
    const found = extend ? to.assign(key) : to.idOf(key);
    if (found !== undefined) return found;
    throw new FlowError(`${names.origin.subject}: ${key} is not in the new mapping`);
  });
}
