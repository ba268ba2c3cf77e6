import type { Context, Events, Lines, Mark, Thread, Visitor } from "flow-format";
import { RUN_FIELDS, SPAN_KINDS, toJson } from "flow-format/internal";

const CHUNK_LENGTH = 1 << 16;

export interface Fields {
  names: boolean;
  lines: boolean;
  marks: boolean;
}

/** An open call: the fields of its exit, on either side of those that are known only then. */
interface Call {
  before: string;
  after: string;
}

/** Writes one thread's events as JSONL with their marks or lines. JsonlEncoder is faster without. */
export class MarkedLines implements Visitor<Uint8Array> {
  private readonly thread: string;
  private readonly described = new Map<number, string>();
  private readonly open: Call[] = [];
  private context: Context = {};
  private threw = "";
  /** The spans of the last entry, and their fields. */
  private owners: Context = {};
  private ownerFields = "";

  private text = "";
  /** The last event is held back, since the clock may move after it. */
  private last: (Call & { time: number | undefined }) | undefined;

  constructor(
    private readonly of: Thread,
    private readonly fields: Fields,
    private readonly lines: Lines,
  ) {
    this.thread = of.labelled ? field("thread", of.label) : "";
  }

  mark({ context, threw }: Mark): void {
    // A filter may have asked for marks that are not to be shown.
    if (!this.fields.marks) return;
    this.context = context;
    this.threw = field("threw", threw);
  }

  *visit(events: Events): Generator<Uint8Array> {
    const { time } = this.context;
    const clock = field("time", time);
    for (const event of events) {
      if (event >= 0) this.enter(event, clock);
      for (let left = event; left < 0; left++) {
        const { before, after } = this.open.pop() as Call;
        this.write({ before: `{"e":"exit"${before}${clock}${this.threw}`, after, time });
        if (this.text.length >= CHUNK_LENGTH) yield this.take();
      }
      this.threw = "";
      if (this.text.length >= CHUNK_LENGTH) yield this.take();
    }
    if (time === undefined) this.write(undefined);
    yield this.take();
  }

  *end(): Generator<Uint8Array> {
    const { time } = this.context;
    if (this.last && this.open.length > 0 && time !== this.last.time) {
      this.last.before += field("until", time);
    }
    this.write(undefined);
    yield this.take();
  }

  private enter(id: number, clock: string): void {
    const { names } = this.fields;
    const runs = this.changeOwners();
    const place = `${this.thread}${names ? field("depth", this.open.length) : ""}`;
    const known = `${place}${this.describe(id)}${this.ownerFields}`;
    const after = `,"method":${id}}\n`;
    this.write({ before: `{"e":"enter"${known}${runs}${clock}`, after, time: this.context.time });
    this.open.push(
      names ? { before: known, after } : { before: place + this.ownerFields, after: "}\n" },
    );
  }

  /** Returns the fields that only the first of a span's entries in a row has. */
  private changeOwners(): string {
    const { context, owners } = this;
    if (SPAN_KINDS.every((kind) => context[kind] === owners[kind])) return "";
    this.owners = context;
    this.ownerFields = "";
    let runs = "";
    for (const kind of SPAN_KINDS) {
      const span = context[kind];
      this.ownerFields += span === null ? field("overlap", true) : field(kind, span?.name);
      if (span && span.id !== owners[kind]?.id)
        runs += field(RUN_FIELDS[kind], { ...span, name: undefined });
    }
    return runs;
  }

  private describe(id: number): string {
    const { names, lines } = this.fields;
    let text = this.described.get(id);
    if (text === undefined) {
      const key = names || lines ? this.of.names.of(id) : "";
      const { file, line, label, identity, generated } =
        this.lines.sourceIn(this.of.names, key) ?? {};
      text = names ? field("name", key) : "";
      if (lines) text += field("file", file) + field("line", line);
      if (names)
        text += field("label", label) + field("identity", identity) + field("generated", generated);
      this.described.set(id, text);
    }
    return text;
  }

  private write(next: MarkedLines["last"]): void {
    if (this.last) this.text += this.last.before + this.last.after;
    this.last = next;
  }

  private take(): Uint8Array {
    const bytes = Buffer.from(this.text);
    this.text = "";
    return bytes;
  }
}

function field(name: string, value: unknown): string {
  return value === undefined ? "" : `,"${name}":${toJson(value)}`;
}
