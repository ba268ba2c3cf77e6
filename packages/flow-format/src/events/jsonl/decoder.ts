import { withRoom } from "../../bytes/arrays.js";
import { type Events, MAX_LINE, NO_EVENTS } from "../../bytes/binary/events.js";
import { FlowError } from "../../bytes/errors.js";
import { type Extra, SPAN_KINDS } from "../../bytes/kinds.js";
import type { Names } from "../../files/ids/names.js";
import type { Lines } from "../../files/methods/lines.js";
import { type Context, type Mark, NO_CONTEXT } from "../marks/mark.js";
import type { Batch, Thread } from "../thread.js";
import { namesInStream } from "../traces.js";
import { CompactLine, equalsAt, PADDING } from "./compact-line.js";
import { hasLink, LinkReader } from "./link-fields.js";
import { endOfObject, type LooseEvent, parseEvent } from "./loose-event.js";
import { contextOf } from "./marked-event.js";

const NEWLINE = 0x0a;
const BYTE_ORDER_MARK = 0xefbbbf;

export interface JsonlDecoderOptions {
  /** Whether an exit with no call open is an error. The default is true. */
  balanced?: boolean | undefined;
  /** Refuse an event that has a name, and no ID or one that contradicts an earlier event. */
  exactIds?: boolean | undefined;
  /** The marks to give with the batches, where the inputs have them. */
  marks?: readonly Extra[] | undefined;
  /** Is filled with what the inputs say about where their methods are. */
  lines?: Lines | undefined;
  /** Called for each process that is met, even one that has a mapping and no trace. */
  onNames?: ((names: Names) => void) | undefined;
  /** Ignore the links, and give each thread's own stack in place of the tree by cause. */
  sync?: boolean | undefined;
}

interface Scope {
  names: Names;
  /** The JSON text of each ID's name, so that a repeat is checked without being parsed. */
  spellings: Map<number, DataView>;
}

interface ThreadState extends Scope {
  thread: Thread;
  /** The `thread` field of its events, and that field's JSON text. */
  field: string | undefined;
  spelling: DataView | undefined;
  depth: number;
  context: Context;
  /** Once an event has said that links follow. */
  links?: LinkReader;
}

/** Decodes UTF-8 JSONL from chunks that may end anywhere. Its events may be of several threads. */
export class JsonlDecoder {
  /** Whether a thread had links, and no event that said so. */
  hasIgnoredLinks = false;

  private bytes = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  private length = 0;
  private line = 1;
  private dropped = 0;

  private events: Events = NO_EVENTS;
  private count = 0;
  private marks: Mark[] = [];
  private readonly compact = new CompactLine();
  private readonly scopes = new Map<string, Scope>();
  private readonly states = new Map<string | undefined, ThreadState>();
  private readonly linkReaders = new Map<string, LinkReader>();
  private current: ThreadState | undefined;

  /** `thread` is that of the events that name none. */
  constructor(
    private readonly thread: Thread,
    private readonly options: JsonlDecoderOptions = {},
  ) {}

  /** The line of the unfinished event, if the bytes so far end inside one. */
  get cutAt(): number | undefined {
    return this.at < this.length && this.bytes[this.at] === 0x7b ? this.line : undefined;
  }

  /** Yields the events that end in this chunk. Throws at bad data, after what came before it. */
  *decode(chunk: Uint8Array): Generator<Batch> {
    this.append(chunk);
    for (;;) {
      this.takeCompactEvents();
      const end = this.endOfItem();
      if (end > 0 && this.bytes[this.at] !== 0x7b && !this.isStrayText()) {
        this.advance(end);
        continue;
      }
      if (end < 0 && this.length - this.at <= MAX_LINE) break;
      const event = parseEvent(this.bytes.subarray(this.at, end < 0 ? this.length : end));
      if (typeof event === "string") return yield* this.fail(event);
      if (!this.current || this.current.field !== event.thread) {
        yield* this.flush();
        this.current = this.stateOf(event.thread, event.name !== undefined);
      }
      if (!this.options.sync && LinkReader.announces(event.fields)) {
        yield* this.flush();
        this.beginLinks(event);
      }
      this.takeMarks(event);
      const problem = event.isEnter ? this.enter(event.id, event.name) : this.exit();
      if (problem) return yield* this.fail(problem);
      this.advance(end);
    }
    yield* this.flush();
  }

  /** The final batch of each thread. */
  *end(): Generator<Batch> {
    const threads = [...this.states.values()].map((state) => state.thread);
    for (const thread of threads.length > 0 ? threads : [this.thread]) {
      yield { thread, events: NO_EVENTS, last: true };
    }
  }

  /** Takes events until one needs more than {@link CompactLine}, or is the first of its kind. */
  private takeCompactEvents(): void {
    const { view, compact, events, current: state } = this;
    // Such an entry belongs to no span, and only the full parser notes such a change.
    if (!state || SPAN_KINDS.some((kind) => state.context[kind] !== undefined)) return;
    const { spelling, spellings } = state;
    let { at, count, line } = this;
    let depth = state.depth;
    for (;;) {
      const end = compact.parse(view, at);
      if (end < 0) break;
      const sameThread = spelling
        ? compact.threadStart > 0 &&
          equalsAt(view, compact.threadStart, compact.threadEnd, spelling)
        : compact.threadStart === 0;
      if (!sameThread) break;
      if (compact.isEnter) {
        if (compact.id < 0) break;
        if (compact.nameStart > 0) {
          const name = spellings.get(compact.id);
          if (!name || !equalsAt(view, compact.nameStart, compact.nameEnd, name)) break;
        }
        events[count++] = compact.id;
        depth++;
      } else {
        if (depth === 0) break;
        events[count++] = -1;
        depth--;
      }
      at = view.getUint8(end) === 0x0d ? end + 1 : end;
      if (view.getUint8(at) === NEWLINE) {
        at++;
        line++;
      }
    }
    this.at = at;
    this.count = count;
    this.line = line;
    state.depth = depth;
  }

  /** The end of the object, blank, comment or stray line that is next, or -1 if it is not in yet. */
  private endOfItem(): number {
    const { at, length, bytes } = this;
    if (at === length) return -1;
    if (bytes[at] === 0x7b) return endOfObject(bytes, at, length);
    if (isBlank(bytes[at])) return at + 1;
    if (bytes[at] === 0xef && length - at < 3) return -1;
    // A byte-order mark can stand anywhere in concatenated files.
    if (this.view.getUint32(at) >>> 8 === BYTE_ORDER_MARK) return at + 3;
    const newline = bytes.subarray(0, length).indexOf(NEWLINE, at);
    return newline < 0 && this.isStrayText() ? length : newline;
  }

  private isStrayText(): boolean {
    const first = this.bytes[this.at];
    const isMark = this.view.getUint32(this.at) >>> 8 === BYTE_ORDER_MARK;
    return !isBlank(first) && first !== 0x23 && !isMark;
  }

  private beginLinks({ fields }: LooseEvent): void {
    const state = this.current as ThreadState;
    const { label } = state.thread;
    const scope = label.slice(0, label.lastIndexOf("/") + 1);
    state.links = this.linkReaders.get(scope) ?? new LinkReader(scope);
    this.linkReaders.set(scope, state.links);
    state.links.begin(fields, label);
    state.thread.carriesLinks = true;
  }

  private takeMarks({ isEnter, name, fields }: LooseEvent): void {
    const { marks: wanted = [], lines, sync } = this.options;
    const state = this.current as ThreadState;
    if (isEnter && name !== undefined) lines?.addEvent(state.names, name, fields);
    const { links, thread } = state;
    if (!links && !sync) this.hasIgnoredLinks ||= hasLink(fields);
    if (wanted.length === 0 && !links) return;
    const context = contextOf(fields, isEnter, state.context, wanted);
    const isThrow = !isEnter && fields.threw && wanted.includes("throws");
    const threw = isThrow ? (typeof fields.threw === "string" ? fields.threw : true) : undefined;
    const link = links?.before(fields, isEnter, thread.label);
    if (link) this.marks.push({ at: this.count, context, link });
    if ((context !== state.context && !link) || threw)
      this.marks.push({ at: this.count, context, threw });
    state.context = context;
    if (links) {
      for (const later of links.after(fields, thread.label))
        this.marks.push({ at: this.count + 1, context, link: later });
    }
    // The last event says how long the calls that stay open lasted.
    if (typeof fields.until === "number" && context.time !== undefined) {
      state.context = { ...context, time: Math.max(fields.until, context.time) };
      this.marks.push({ at: this.count + 1, context: state.context });
    }
  }

  private enter(id: number | undefined, name: string | undefined): string | undefined {
    const state = this.current as ThreadState;
    const own = name === undefined ? (id as number) : state.names.carry(name, id);
    if (own !== id && this.options.exactIds) {
      return id === undefined
        ? `${name} has no method ID to keep; use flow-cat --names, or flow-encode --ids`
        : `ID ${id} for ${name} contradicts an earlier event`;
    }
    if (name !== undefined && !state.spellings.has(own)) state.spellings.set(own, spell(name));
    this.events[this.count++] = own;
    state.depth++;
    return undefined;
  }

  private exit(): string | undefined {
    const state = this.current as ThreadState;
    if (state.depth > 0) state.depth--;
    else if (this.options.balanced !== false) return "an exit with no call open";
    this.events[this.count++] = -1;
    return undefined;
  }

  private stateOf(field: string | undefined, named: boolean): ThreadState {
    let state = this.states.get(field);
    if (!state) {
      const scope =
        field === undefined && !named
          ? { names: this.thread.names, spellings: new Map() }
          : this.scopeOf(field ?? this.thread.label);
      const own = field === undefined ? {} : { label: field, name: undefined, labelled: true };
      const thread = { ...this.thread, ...own, names: scope.names };
      const spelling = field === undefined ? undefined : spell(field);
      state = { ...scope, thread, field, spelling, depth: 0, context: NO_CONTEXT };
      this.states.set(field, state);
    }
    return state;
  }

  private scopeOf(label: string): Scope {
    const prefix = label.slice(0, label.lastIndexOf("/") + 1);
    let scope = this.scopes.get(prefix);
    if (!scope) {
      scope = { names: namesInStream(this.thread.names, prefix), spellings: new Map() };
      this.scopes.set(prefix, scope);
      this.options.onNames?.(scope.names);
    }
    return scope;
  }

  private append(chunk: Uint8Array): void {
    this.bytes.copyWithin(0, this.at, this.length);
    this.dropped += this.at;
    const kept = this.length - this.at;
    this.at = 0;
    this.length = kept + chunk.length;
    this.bytes = withRoom(this.bytes, this.length + PADDING);
    this.bytes.set(chunk, kept);
    this.bytes.fill(0, this.length, this.length + PADDING);
    this.view = new DataView(this.bytes.buffer);
    this.events = withRoom(this.events, this.length >> 3);
  }

  private advance(end: number): void {
    for (; this.at < end; this.at++) if (this.bytes[this.at] === NEWLINE) this.line++;
  }

  private *flush(): Generator<Batch> {
    const events = this.events.subarray(0, this.count);
    // A mark's event may have been refused.
    const marks = this.marks.filter(({ at, threw }) =>
      threw ? at < this.count : at <= this.count,
    );
    this.count = 0;
    this.marks = [];
    if (this.current && events.length > 0)
      yield { thread: this.current.thread, events, marks, last: false };
  }

  private *fail(problem: string): Generator<Batch, never> {
    yield* this.flush();
    const place = `${this.thread.file}:${this.line}: byte ${this.dropped + this.at}`;
    throw new FlowError(`${place}: ${problem}`);
  }
}

function isBlank(byte: number): boolean {
  return byte === 0x20 || byte === NEWLINE || byte === 0x0d || byte === 0x09;
}

function spell(text: string): DataView {
  return new DataView(Uint8Array.from(Buffer.from(JSON.stringify(text).slice(1, -1))).buffer);
}
