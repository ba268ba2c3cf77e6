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
import { inTraceOrder, MARKS, perNames, withOwn } from "flow-format/internal";
import { MarkedLines } from "./marked.js";

export interface CatOptions extends ReadOptions {
  /** Add `depth` and `name` to every event. */
  names?: boolean | undefined;
  /** Add `test`, `request`, `time`, `threw` and the links, where they are known. */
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
  const reading = inTraceOrder({ ...options, exactIds: !names }, withMarks);
  if (withMarks || withLines) {
    const lines = new Lines();
    const marks = options.sync ? MARKS : [...MARKS, "async" as const];
    const positions = perNames(() => ({ count: 0 }));
    const needs = [...(withMarks ? [marks] : []), ...(withLines ? ["lines" as const] : [])];
    return walk(read(inputs, withOwn(reading, { lines, needs })), (thread) =>
      new MarkedLines(
        thread,
        { names, marks: withMarks, lines: withLines },
        lines,
        () => ++positions(thread.names).count,
      ).visitor(),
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
