import { MARK_OVERHEAD, MarkKind, putMark } from "flow-format/internal";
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

/** In place of a test, where tests overlap and a call's cannot be told. */
export const OVERLAP = -1;

/** The numbers of the test and the request that the next entry belongs to, or 0. */
export type Owners = Record<"test" | "request", () => number>;

/** Adds marks to this thread's buffer. They are saved with its events, and before them. */
export class Marks {
  /** Asked at an entry, if the fast path has been turned off. */
  owners: Owners = { test: () => 0, request: () => 0 };
  /** Called before a test or a request begins or ends. */
  beforeSpan = (): void => {};
  /** Called before a mark is added, and before an entry if the fast path has been turned off. */
  beforeChange = (): void => {};
  private readonly capacity: number;
  private readonly memory = new ArrayBuffer(3 * MAX_TEXT);
  private readonly utf8 = new Octets(this.memory);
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
    this.beforeSpan();
    const span = add(this.shared.control, Control.spans, 1) + 1;
    this.add(kind, this.own(span), this.buffer.threadId, since(this.shared.epoch), name);
    return span;
  }

  end(span: number, status: string): void {
    this.beforeSpan();
    const own = this.own(span);
    if (own > 0) this.add(MarkKind.ends, own, 0, since(this.shared.epoch), status);
  }

  /** A mark at this thread's place. */
  here(kind: number, b: number, c: number, text?: string): void {
    this.add(kind, callsOf(this.buffer), b, c, text);
  }

  /** Before an entry: marks whose it is, if that has changed. */
  markOwners(): void {
    this.beforeChange();
    const test = this.own(this.owners.test());
    const overlaps = test === OVERLAP;
    if (test !== this.test) this.here(MarkKind.test, overlaps ? 0 : test, overlaps ? 1 : 0);
    this.test = test;
    const request = this.own(this.owners.request());
    if (request !== this.request) this.here(MarkKind.request, request, 0);
    this.request = request;
  }

  /** For a new recording, which has been told of no owner. */
  reset(): void {
    this.test = this.request = 0;
  }

  /** A window numbers its spans from 1, and has none of those that began before it. */
  private own(span: number): number {
    if (span === OVERLAP) return span;
    const before = this.shared.control[Control.spansBefore];
    return span > before ? span - before : 0;
  }

  private add(kind: number, a: number, b: number, c: number, text: string | undefined): void {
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
