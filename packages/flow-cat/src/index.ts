import type { Transform } from "node:stream";
import {
  byteStream,
  type Input,
  JsonlEncoder,
  Lines,
  type ReadOptions,
  read,
  walk,
} from "flow-format";
import { CallStack, MARKS, withOwn } from "flow-format/internal";
import { MarkedLines } from "./marked.js";

export interface CatOptions extends ReadOptions {
  /** Add `depth` and `name` to every event. */
  names?: boolean | undefined;
  /** Add `test`, `request`, `time` and `threw`, where they are known. */
  withMarks?: boolean | undefined;
  /** Add `file` and `line`. */
  withLines?: boolean | undefined;
}

/** The events as JSONL. Each chunk is valid until the next is asked for. */
export function cat(
  inputs: readonly Input[],
  options: CatOptions = {},
): AsyncGenerator<Uint8Array> {
  const { names = false, withMarks = false, withLines = false } = options;
  const reading = { ...options, exactIds: !names };
  if (withMarks || withLines) {
    const lines = new Lines();
    const needs = [...(withMarks ? [MARKS] : []), ...(withLines ? ["lines" as const] : [])];
    return walk(
      read(inputs, withOwn(reading, { lines, needs })),
      (thread) =>
        new CallStack(
          new MarkedLines(thread, { names, marks: withMarks, lines: withLines }, lines),
        ),
    );
  }
  return walk(read(inputs, reading), (thread) => {
    const encoder = new JsonlEncoder({
      label: thread.labelled ? thread.label : undefined,
      names: names ? thread.names : undefined,
    });
    return { visit: (events) => encoder.encode(events) };
  });
}

/** A stream from a trace's bytes, in any format, to JSONL. */
export function catStream(options: CatOptions = {}): Transform {
  return byteStream((input) => cat([input], options));
}
