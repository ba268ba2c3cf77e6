import {
  MARK_OVERHEAD,
  MarkKind,
  putMark,
  SPAN_KINDS,
  SPAN_TABLE,
  type SpanKind,
} from "flow-format/internal";
import { since } from "../../shared/clock.js";
import { Control, callsOf, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";

/** A longer text is cut here. In UTF-8, it is a small part of the buffer. */
const MAX_TEXT = 4096;

const { apply } = Reflect;
const { add, store } = Atomics;
const { slice } = String.prototype;
const encoder = new TextEncoder();
const encodeInto = encoder.encodeInto.bind(encoder);
const Octets = Uint8Array;

/** Stands for a span's number where several of a kind overlap, and a call's cannot be told. */
export const OVERLAP = -1;

const OWNER_MARKS = SPAN_KINDS.map((kind) => SPAN_TABLE[kind].ownerMark);

/** Adds marks to this thread's buffer. They are saved with its events, and before them. */
export class Marks {
  /** The span that the next entry belongs to, of the kind at this index of SPAN_KINDS, or 0. */
  currentSpan = (_index: number): number => 0;
  /** Called before a span begins or ends. */
  beforeSpan = (): void => {};
  /** Called before a mark is added, and before an entry if the fast path has been turned off. */
  beforeChange = (): void => {};
  /** With `async`: marks the cause of the next entry. */
  markLinks: (() => void) | undefined;
  private readonly capacity: number;
  private readonly memory = new ArrayBuffer(3 * MAX_TEXT);
  private readonly utf8 = new Octets(this.memory);
  /** For each kind, the span that the marks so far give to the next entry. */
  private readonly marked = SPAN_KINDS.map(() => 0);

  /** `empty` must save the buffer, and make room in it. */
  constructor(
    private readonly shared: Shared,
    private readonly buffer: ThreadBuffer,
    private readonly empty: () => void,
  ) {
    this.capacity = buffer.marks.length - MARK_OVERHEAD - 3 * MAX_TEXT;
  }

  /** A span begins now. Returns its number, which is unique in the process. */
  begin(kind: SpanKind, name: string): number {
    this.beforeSpan();
    const span = add(this.shared.control, Control.spans, 1) + 1;
    this.add(
      SPAN_TABLE[kind].beginMark,
      this.inWindow(span),
      this.buffer.threadId,
      since(this.shared.epoch),
      name,
    );
    return span;
  }

  end(span: number, status: string): void {
    this.beforeSpan();
    const number = this.inWindow(span);
    if (number > 0) this.add(MarkKind.ends, number, 0, since(this.shared.epoch), status);
  }

  /** A mark at this thread's place. */
  here(kind: number, b: number, c: number, text?: string): void {
    this.add(kind, callsOf(this.buffer), b, c, text);
  }

  /** Before an entry: marks each span that it belongs to, and its cause, if those have changed. */
  markContext(): void {
    this.beforeChange();
    const { marked } = this;
    for (let i = 0; i < marked.length; i++) {
      const span = this.inWindow(this.currentSpan(i));
      if (span === marked[i]) continue;
      if (span === OVERLAP) this.here(OWNER_MARKS[i], 0, 1);
      else this.here(OWNER_MARKS[i], span, 0);
      marked[i] = span;
    }
    this.markLinks?.();
  }

  /** Whether the next entry belongs to a test or a request. */
  isInSpan(): boolean {
    for (let i = 0; i < this.marked.length; i++)
      if (this.inWindow(this.currentSpan(i)) !== 0) return true;
    return false;
  }

  /** For a new recording, which has no marks yet. */
  reset(): void {
    for (let i = 0; i < this.marked.length; i++) this.marked[i] = 0;
  }

  /** A window numbers its spans from 1, and has none of those that began before it. */
  private inWindow(span: number): number {
    if (span === OVERLAP) return span;
    const before = this.shared.control[Control.spansBefore];
    return span > before ? span - before : 0;
  }

  add(kind: number, a: number, b: number, c: number, text?: string): void {
    const { state, marks } = this.buffer;
    this.beforeChange();
    if (state[State.marked] > this.capacity) this.empty();
    const utf8 = text === undefined ? undefined : this.encode(text);
    store(state, State.marked, putMark(marks, state[State.marked], kind, a, b, c, utf8));
  }

  /** Valid until the next call. New memory for each text would cost more than the rest of a mark. */
  private encode(text: string): Uint8Array {
    const { written } = encodeInto(apply(slice, text, [0, MAX_TEXT]), this.utf8);
    return new Octets(this.memory, 0, written);
  }
}
