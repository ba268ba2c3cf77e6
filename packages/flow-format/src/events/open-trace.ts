import { MAX_LINE } from "../bytes/binary/events.js";
import type { Warn } from "../bytes/errors.js";
import { type Chunks, peek, readChunks } from "../bytes/input/chunks.js";
import { gunzip } from "../bytes/input/gunzip.js";
import { type Content, sniff } from "../bytes/input/sniff.js";
import { LinkReader } from "./jsonl/link-fields.js";
import { endOfObject, parseEvent } from "./jsonl/loose-event.js";
import type { Thread } from "./thread.js";

const GZIP_CUT = "the gzip data stops early";

export interface OpenedTrace extends Content {
  /** What messages call it, if it was opened in the middle. Their offsets count from there. */
  name?: string;
  /** Warns, once, that the trace ends early. */
  onCut(problem: string): void;
}

interface OpenOptions {
  warn?: Warn | undefined;
  onBytes?: ((count: number) => void) | undefined;
}

export async function openTrace(
  trace: { thread: Thread; open(): Chunks },
  options: OpenOptions,
): Promise<OpenedTrace> {
  const { file } = trace.thread;
  const onCut = warnOnce(file, options);
  const { format, chunks } = await sniff(metered(trace.open(), options), file, () =>
    onCut(GZIP_CUT),
  );
  return { format, chunks, onCut };
}

/** Opens a recorder's binary trace at the start of an event, or of a gzip member. */
export function openTraceAt(file: string, offset: number, options: OpenOptions): OpenedTrace {
  const name = `${file}, counted from byte ${offset}`;
  const onCut = warnOnce(name, options);
  const stored = metered(readChunks(file, offset), options);
  const chunks = file.endsWith(".gz") ? gunzip(stored, name, () => onCut(GZIP_CUT)) : stored;
  return { format: "binary", chunks, name, onCut };
}

function warnOnce(name: string, { warn }: OpenOptions): OpenedTrace["onCut"] {
  let warned = false;
  return (problem) => {
    if (!warned) warn?.(`${name}: ${problem}; the trace was cut short`);
    warned = true;
  };
}

/** Whether its first event says that links follow. It can still be read from the start. */
export async function startsWithLinks(opened: OpenedTrace): Promise<boolean> {
  if (opened.format !== "jsonl") return false;
  for (let length = 1; length <= MAX_LINE; ) {
    const [bytes, chunks] = await peek(opened.chunks, length);
    opened.chunks = chunks;
    // After blanks, comments and a byte-order mark.
    const text = Buffer.from(bytes.subarray(0, MAX_LINE)).toString("latin1");
    const start = /^(?:[\s\xef\xbb\xbf]|#[^\n]*\n)*/.exec(text)?.[0].length ?? 0;
    if (start < text.length && !"{#".includes(text[start])) return false;
    const end = text[start] === "{" ? endOfObject(bytes, start, bytes.length) : -1;
    if (end > 0) {
      const event = parseEvent(bytes.subarray(start, end));
      return typeof event !== "string" && LinkReader.announces(event.fields);
    }
    if (bytes.length < length) return false;
    length = 2 * bytes.length;
  }
  return false;
}

async function* metered(chunks: Chunks, { onBytes }: OpenOptions): Chunks {
  for await (const chunk of chunks) {
    onBytes?.(chunk.length);
    yield chunk;
  }
}
