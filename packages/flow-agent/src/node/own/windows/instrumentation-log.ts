import { Mapping, type Source } from "flow-format";
import type { Opening } from "../../shared/engine.js";
import type { ReportKind } from "../../shared/settings.js";

export type Entry =
  | [type: "id", key: string, id: number]
  | [type: "line", key: string, source: Source]
  | [type: "skipped", name: string, reason: string]
  | [type: "report", kind: ReportKind, value: string]
  | [type: "window", opening: Opening];

/** The memory starts with two numbers: where its entries end, and how far the window has them. */
const END = 0;
const COPIED = 1;
const HEADER_SIZE = 8;

/** This realm's, since the memory inherits the one that the program may replace. */
const { grow } = SharedArrayBuffer.prototype;

/**
 * What a paused process has instrumented, kept in memory for each of its windows. Its threads share
 * it as lines of JSON, which they add under the lock.
 */
export class InstrumentationLog {
  private readonly header: Int32Array;
  private read = 0;
  private known = emptyState();

  constructor(private readonly memory: SharedArrayBuffer) {
    this.header = new Int32Array(memory, 0, HEADER_SIZE / 4);
  }

  /** What all threads have added so far. */
  current(): ReturnType<typeof emptyState> {
    const { known } = this;
    const end = Atomics.load(this.header, END);
    for (const entry of this.between(this.read, end)) {
      if (entry[0] === "id") known.mapping.add(entry[1], entry[2]);
      else if (entry[0] === "line") known.located.add(entry[1]);
      else if (entry[0] === "window") known.opening = entry[1];
      else known.notes.add(entry.join("\t"));
    }
    this.read = end;
    return known;
  }

  idsOf(keys: string[], sources: (Source | undefined)[]): number[] {
    const known = this.current();
    const { read } = this;
    // If a stack overflow comes before they are added, the mapping is made again.
    this.known = emptyState();
    this.read = 0;
    const entries: Entry[] = [];
    const ids = keys.map((key, i) => {
      const source = sources[i];
      if (source && !known.located.has(key)) entries.push(["line", key, source]);
      if (known.mapping.idOf(key) === undefined)
        entries.push(["id", key, known.mapping.assign(key)]);
      return known.mapping.assign(key);
    });
    this.add(entries);
    this.known = known;
    this.read = read;
    return ids;
  }

  /** Adds it unless some thread has. */
  note(entry: Extract<Entry, { 0: "skipped" | "report" }>): void {
    if (!this.current().notes.has(entry.join("\t"))) this.add([entry]);
  }

  add(entries: Entry[]): void {
    const bytes = Buffer.from(entries.map((entry) => `${JSON.stringify(entry)}\n`).join(""));
    const at = HEADER_SIZE + this.header[END];
    if (at + bytes.length > this.memory.byteLength) grow.call(this.memory, at + bytes.length);
    new Uint8Array(this.memory, at, bytes.length).set(bytes);
    Atomics.add(this.header, END, bytes.length);
  }

  /** A new window has none of the entries. */
  open(opening: Opening): void {
    this.add([["window", opening]]);
    this.header[COPIED] = 0;
  }

  /** Hands over the entries that the window lacks. */
  copy(save: (entries: Entry[]) => void): void {
    const end = this.header[END];
    save(this.between(this.header[COPIED], end));
    this.header[COPIED] = end;
  }

  private between(from: number, to: number): Entry[] {
    if (from === to) return [];
    const bytes = new Uint8Array(this.memory, HEADER_SIZE + from, to - from).slice();
    const lines = Buffer.from(bytes.buffer).toString().split("\n").slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }
}

function emptyState() {
  return {
    mapping: new Mapping(),
    located: new Set<string>(),
    notes: new Set<string>(),
    opening: undefined as Opening | undefined,
  };
}
