import { MarkKind, NoHandOver } from "flow-format/internal";
import { since } from "../../shared/clock.js";
import { callsOf, type Shared, State, type ThreadBuffer } from "../../shared/memory.js";
import type { Marks } from "../probe/marks.js";

const { max } = Math;

/** The place at which a recorded call handed something over. It refers to nothing, so causes form no chain. */
export class Cause {
  isMarked = false;

  constructor(
    readonly calls: number,
    readonly depth: number,
    readonly number: number,
  ) {}
}

export const NO_CAUSE = new Cause(0, 0, 0);

/** That of what was handed over before this window. */
export const EARLIER_CAUSE = new Cause(0, 0, 0);

/** The entries at one depth have this cause. They form a stack. */
interface Task {
  cause: Cause;
  depth: number;
  outer: Task | undefined;
}

/** A callback that is running. `id` is its async ID, or 0. */
interface Callback extends Task {
  id: number;
  outer: Callback | undefined;
}

/**
 * Knows the cause of what one thread is running, and writes its links. A callback's start or end only
 * turns the fast path off, so one that makes no recorded call leaves no mark. Depths are the window's.
 */
export class Links {
  isOn = false;
  /** The number of the await that the next entry goes on from, or -1. */
  resuming = -1;
  private readonly state: Int32Array;
  private running: Callback = { cause: NO_CAUSE, depth: 0, id: 0, outer: undefined };
  /** The `task` marks that still hold. */
  private marked: Task | undefined;
  private last = NO_CAUSE;
  /** These two count on from window to window, so that an earlier one's numbers fit no mark. */
  private awaited = 0;
  private handedOver = 0;
  private handedOverBefore = 0;

  constructor(
    private readonly shared: Shared,
    private readonly buffer: ThreadBuffer,
    private readonly marks: Marks,
  ) {
    this.state = buffer.state;
  }

  /** For a new recording. `cause` is that of the code that is running. */
  reset(cause: Cause): void {
    this.running = { cause, depth: 0, id: 0, outer: undefined };
    this.marked = undefined;
    this.last = NO_CAUSE;
    this.handedOverBefore = this.handedOver;
  }

  /** How many calls are open. */
  get depth(): number {
    const depth = this.state[State.depth] - this.state[State.floor];
    return max(depth, 0);
  }

  get calls(): number {
    return callsOf(this.buffer);
  }

  /** The cause of what is handed over now. */
  cause(): Cause {
    const { depth, running } = this;
    return depth > running.depth ? this.causeAt(depth) : running.cause;
  }

  /** Whether the next entry will stand under a recorded call. */
  hasCause(): boolean {
    const { running } = this;
    return this.depth > running.depth || running.cause.number > this.handedOverBefore;
  }

  /** As {@link cause}, where it need not come after the others of its place. */
  sharedCause(): Cause {
    const { last } = this;
    const isHere = last.depth === this.depth && last.calls === this.calls;
    return isHere && last.depth > this.running.depth ? last : this.cause();
  }

  /** The call at this depth is the cause. It is open, or has left since the last entry. */
  causeAt(depth: number): Cause {
    this.last = new Cause(this.calls, depth, ++this.handedOver);
    return this.last;
  }

  begin(cause: Cause, id: number): void {
    this.running = { cause, depth: this.depth, id, outer: this.running };
    this.changed();
  }

  /** Also ends those inside it, whose ends a timeout of node:vm has skipped. */
  end(id: number): void {
    let callback: Callback | undefined = this.running;
    while (callback && callback.id !== id) callback = callback.outer;
    if (callback?.outer) this.running = callback.outer;
    // It began before the window.
    else if (!this.running.outer) this.running.cause = NO_CAUSE;
    this.changed();
  }

  /** Gives the rest of the running callback another cause. */
  setCause(cause: Cause): void {
    this.running.cause = cause;
    this.changed();
  }

  /** Whether the call at this depth is one that the running callback made itself. */
  isOutermost(depth: number): boolean {
    return depth === this.running.depth + 1;
  }

  /** The next entry may need a mark. */
  changed(): void {
    this.state[State.limit] = 0;
  }

  /** The call at this depth leaves by an await. Returns the await's number. */
  awaits(depth: number, line: number): number {
    this.marks.here(MarkKind.awaits, depth, line);
    return ++this.awaited;
  }

  /** `threw` is the class of a rejection, or empty. */
  settles(number: number, threw: string | undefined, hasTime: boolean): void {
    const time = hasTime ? since(this.shared.epoch) : 0;
    this.marks.here(MarkKind.settles, this.awaited - number, time, threw);
  }

  /** Before an entry on the slow path. */
  markEntry(): void {
    const { depth, running, resuming } = this;
    while (this.marked && this.marked.depth > depth) this.marked = this.marked.outer;
    const old = this.marked?.depth === depth ? this.marked : undefined;
    const outer = old ? old.outer : this.marked;
    if (resuming >= 0) {
      this.resuming = -1;
      this.marks.here(MarkKind.resumes, this.awaited - resuming, 0);
      this.marked = outer;
      return;
    }
    const isTask = depth === running.depth && (depth > 0 || running.cause !== NO_CAUSE);
    const cause = isTask ? running.cause : undefined;
    if (cause === old?.cause) return;
    this.markTask(cause);
    this.marked = cause ? { cause, depth, outer } : outer;
  }

  private markTask(cause: Cause | undefined): void {
    const { marks } = this;
    const number = cause ? cause.number - this.handedOverBefore : 0;
    if (!cause) marks.here(MarkKind.task, 0, NoHandOver.taskEnds);
    else if (cause === NO_CAUSE) marks.here(MarkKind.task, 0, NoHandOver.noCause);
    else if (number <= 0) marks.here(MarkKind.task, 0, NoHandOver.unknownCause);
    else {
      if (!cause.isMarked) marks.add(MarkKind.handsOver, cause.calls, cause.depth, number);
      cause.isMarked = true;
      marks.here(MarkKind.task, number, this.buffer.threadId);
    }
  }
}
