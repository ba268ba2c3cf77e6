import type { Transform } from "node:stream";
import { byteStream, type Input, JsonlEncoder, type ReadOptions, read, walk } from "flow-format";

export interface CatOptions extends ReadOptions {
  /** Add `depth` and `name` to every event. */
  names?: boolean | undefined;
}

/** The events as JSONL. Each chunk is valid until the next is asked for. */
export function cat(
  inputs: readonly Input[],
  options: CatOptions = {},
): AsyncGenerator<Uint8Array> {
  return walk(read(inputs, { ...options, exactIds: !options.names }), (thread) => {
    const encoder = new JsonlEncoder({
      label: thread.labelled ? thread.label : undefined,
      names: options.names ? thread.names : undefined,
    });
    return { visit: (events) => encoder.encode(events) };
  });
}

/** A stream from a trace's bytes, in any format, to JSONL. */
export function catStream(options: CatOptions = {}): Transform {
  return byteStream((input) => cat([input], options));
}
