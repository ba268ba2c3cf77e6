import { MARK_OVERHEAD, MarkKind, putMark } from "flow-format";
import { since } from "../../shared/clock.js";
import { Control, callsOf, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";

/** A longer text is cut here. In UTF-8, it is a small part of the buffer. */
const MAX_TEXT = 4096;

const { apply } = Reflect;
const { add, load, store } = Atomics;
const { slice } = String.prototype;
const encoder = new TextEncoder();
const encode = encoder.encode.bind(encoder);

/** In place of a test, where tests overlap and a call's cannot be told. */
export const OVERLAP = -1;

type Owner = typeof State.test | typeof State.request;

/**
 * Gives a thread's later calls to a test or a request, or to none for 0. Any thread may do it. The
 * mark is made by the next entry, so a change with no call after it costs nothing.
 */
export function setOwner({ state }: ThreadBuffer, owner: Owner, span: number): void {
  if (state[owner] === span) return;
  store(state, owner, span);
  store(state, State.limit, 0);
}

/** Adds marks to this thread's buffer. They are saved with its events, and before them. */
export class Marks {
  private readonly capacity: number;
  private test = 0;
  private request = 0;

  /** `empty` must save the buffer, and make room in it. */
  constructor(
    private readonly shared: Shared,
    private readonly buffer: ThreadBuffer,
    private readonly empty: () => void,
  ) {
    this.capacity = buffer.marks.length - MARK_OVERHEAD - 3 * MAX_TEXT;
  }

  /** A test or a request begins now. Returns its number, which is unique in the process. */
  begin(kind: typeof MarkKind.testBegins | typeof MarkKind.requestBegins, name: string): number {
    const span = add(this.shared.control, Control.spans, 1) + 1;
    this.add(kind, span, this.buffer.threadId, since(this.shared.epoch), name);
    return span;
  }

  end(span: number, status: string): void {
    this.add(MarkKind.ends, span, 0, since(this.shared.epoch), status);
  }

  /** A mark at this thread's place. */
  here(kind: number, b: number, c: number, text?: string): void {
    this.add(kind, callsOf(this.buffer), b, c, text);
  }

  /** Before an entry: marks whose it is, if that has changed. */
  markOwners(): void {
    const test = load(this.buffer.state, State.test);
    const overlaps = test === OVERLAP;
    if (test !== this.test) this.here(MarkKind.test, overlaps ? 0 : test, overlaps ? 1 : 0);
    this.test = test;
    const request = load(this.buffer.state, State.request);
    if (request !== this.request) this.here(MarkKind.request, request, 0);
    this.request = request;
  }

  private add(kind: number, a: number, b: number, c: number, text: string | undefined): void {
    const { state, marks } = this.buffer;
    if (state[State.marked] > this.capacity) this.empty();
    const utf8 = text === undefined ? undefined : encode(apply(slice, text, [0, MAX_TEXT]));
    store(state, State.marked, putMark(marks, state[State.marked], kind, a, b, c, utf8));
  }
}
