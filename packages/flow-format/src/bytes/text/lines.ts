import { closeSync, openSync, readSync } from "node:fs";
import { MAX_LINE } from "../binary/events.js";
import { onFile } from "../errors.js";
import { textDecoder } from "./encoding.js";

/** The lines of a text file, however it was saved. */
export function linesOf(file: string): Generator<string> {
  return splitLines(chunksOf(file));
}

/** Stops after a line that is longer than {@link MAX_LINE}, of which it gives the start. */
export function* splitLines(chunks: Iterable<Uint8Array>): Generator<string> {
  const decode = textDecoder();
  let rest = "";
  for (const chunk of chunks) {
    // A CR at the very end may be half of a CRLF.
    const lines = (rest + decode(chunk)).split(/\r?\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    yield* lines;
    if (rest.length > MAX_LINE + 1) break;
  }
  yield rest + decode();
}

export function* chunksOf(file: string): Generator<Uint8Array> {
  const fd = onFile(file, () => openSync(file, "r"));
  try {
    const buffer = new Uint8Array(1 << 16);
    for (;;) {
      const length = onFile(file, () => readSync(fd, buffer));
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(fd);
  }
}
