import type { Context, Lines, Mark, Thread, Visitor } from "flow-format";
import {
  addLink,
  CallStack,
  type CallVisitor,
  type Frame,
  followsEvent,
  type Link,
  type LinkFields,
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
  /** The last event is held back, since the clock may move after it, and links may follow it. */
  private last: (Text & { time: number | undefined }) | undefined;
  /** The links of the last event, and those of the next. */
  private lastLinks: LinkFields | undefined;
  private nextLinks: LinkFields | undefined;
  private hasSaidLinks = false;
  private hasAwaited = false;

  /** `nextPosition` counts the threads of its process that say that links follow. */
  constructor(
    private readonly of: Thread,
    private readonly fields: Fields,
    private readonly lines: Lines,
    private readonly nextPosition: () => number,
  ) {
    this.thread = of.labelled ? field("thread", of.label) : "";
  }

  visitor(): Visitor<Uint8Array> {
    const stack = new CallStack(this);
    return {
      mark: (mark) => {
        stack.mark(mark);
        if (mark.link && this.fields.marks) this.link(mark.link);
      },
      visit: (events) => stack.visit(events),
      end: () => stack.end(),
    };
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
      before: `{"e":"enter"${known}${runs}${this.clock}${this.sayLinks()}`,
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
    const hasOpenCalls = depth > 0 || this.hasAwaited;
    if (this.last && hasOpenCalls && time !== this.last.time)
      this.last.before += field("until", time);
    this.write(undefined);
  }

  isFull(): boolean {
    return this.text.length >= CHUNK_LENGTH;
  }

  take(): Uint8Array[] {
    if (this.context.time === undefined && !this.hasSaidLinks) this.write(undefined);
    const bytes = Buffer.from(this.text);
    this.text = "";
    return [bytes];
  }

  private link(link: Link): void {
    const side = followsEvent(link) ? "lastLinks" : "nextLinks";
    this[side] ??= {};
    addLink(this[side], link, this.of.label);
    this.hasAwaited ||= link.kind === "await";
  }

  /** Returns the field that says that links follow, the first time that they do. */
  private sayLinks(): string {
    if (this.hasSaidLinks || !this.of.carriesLinks || !this.fields.marks) return "";
    this.hasSaidLinks = true;
    return field("links", this.nextPosition());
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
    const links = this.lastLinks ? `,${toJson(this.lastLinks).slice(1, -1)}` : "";
    if (this.last) this.text += this.last.before + links + this.last.after;
    this.last = next;
    this.lastLinks = this.nextLinks;
    this.nextLinks = undefined;
  }
}

function field(name: string, value: unknown): string {
  return value === undefined ? "" : `,"${name}":${toJson(value)}`;
}
