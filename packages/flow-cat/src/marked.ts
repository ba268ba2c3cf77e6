import type { Context, Lines, Mark, Thread } from "flow-format";
import {
  type CallVisitor,
  type Frame,
  RUN_FIELDS,
  SPAN_KINDS,
  type Stack,
  toJson,
} from "flow-format/internal";

const CHUNK_LENGTH = 1 << 16;

export interface Fields {
  names: boolean;
  lines: boolean;
  marks: boolean;
}

/** An event's text, on either side of the place where more fields may still be put. */
interface Text {
  before: string;
  after: string;
}

/** Writes one thread's events as JSONL with their marks or lines. JsonlEncoder is faster without. */
export class MarkedLines implements CallVisitor<Text, Uint8Array> {
  private readonly thread: string;
  private readonly described = new Map<number, string>();
  private context: Context = {};
  private clock = "";
  /** The spans of the last entry, and their fields. */
  private owners: Context = {};
  private ownerFields = "";

  private text = "";
  /** The last event is held back, since the clock may move after it. */
  private last: (Text & { time: number | undefined }) | undefined;

  constructor(
    private readonly of: Thread,
    private readonly fields: Fields,
    private readonly lines: Lines,
  ) {
    this.thread = of.labelled ? field("thread", of.label) : "";
  }

  mark(context: Context): void {
    // A filter may have asked for marks that are not to be shown.
    if (!this.fields.marks) return;
    this.context = context;
    this.clock = field("time", context.time);
  }

  /** Returns the fields that the call's exit repeats. */
  enter({ id, depth }: Frame<unknown>): Text {
    const { names } = this.fields;
    const runs = this.changeOwners();
    const position = `${this.thread}${names ? field("depth", depth) : ""}`;
    const known = `${position}${this.describe(id)}${this.ownerFields}`;
    const after = `,"method":${id}}\n`;
    this.write({
      before: `{"e":"enter"${known}${runs}${this.clock}`,
      after,
      time: this.context.time,
    });
    return names ? { before: known, after } : { before: position + this.ownerFields, after: "}\n" };
  }

  exit({ data: { before, after } }: Frame<Text>, threw: Mark["threw"]): void {
    const thrown = this.fields.marks ? field("threw", threw) : "";
    this.write({
      before: `{"e":"exit"${before}${this.clock}${thrown}`,
      after,
      time: this.context.time,
    });
  }

  end({ depth }: Stack<Text>): void {
    const { time } = this.context;
    if (this.last && depth > 0 && time !== this.last.time) this.last.before += field("until", time);
    this.write(undefined);
  }

  isFull(): boolean {
    return this.text.length >= CHUNK_LENGTH;
  }

  take(): Uint8Array[] {
    if (this.context.time === undefined) this.write(undefined);
    const bytes = Buffer.from(this.text);
    this.text = "";
    return [bytes];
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
}

function field(name: string, value: unknown): string {
  return value === undefined ? "" : `,"${name}":${toJson(value)}`;
}
