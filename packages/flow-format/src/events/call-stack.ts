import type { Events } from "../bytes/binary/events.js";
import { type Context, type Mark, NO_CONTEXT } from "./marks/mark.js";
import type { Visitor } from "./walk.js";

/** An open call. The object is used again for the next call at its depth, so copy what must last. */
export interface Frame<Data = undefined> {
  /** Its method's ID in its process. */
  readonly id: number;
  /** 0 for an outermost call. */
  readonly depth: number;
  /** The context in which it was entered. */
  readonly context: Context;
  /** What the visitor's `enter` returned. */
  readonly data: Data;
}

/** One thread's open calls. */
export interface Stack<Data = undefined> {
  /** Outermost first. Only the first `depth` are open. */
  readonly frames: readonly Frame<Data>[];
  readonly depth: number;
  /** The context of the present event. */
  readonly context: Context;
}

/** Is told of each of one thread's calls. During `enter` and `exit`, the stack holds the callers. */
export interface CallVisitor<Data = undefined, Output = never> {
  /** The stack still has the context before this one. */
  mark?(context: Context, stack: Stack<Data>): void;
  /** What it returns is kept in the frame. Until then, `data` is an earlier call's, to use again. */
  enter(frame: Frame<Data | undefined>, stack: Stack<Data>): Data;
  exit?(frame: Frame<Data>, threw: Mark["threw"], stack: Stack<Data>): void;
  /** The stack holds the calls that never returned. */
  end?(stack: Stack<Data>): void;
  /** Hands over its output: before each mark, after each batch and `end`, and when it `isFull`. */
  take?(): Iterable<Output>;
  isFull?(): boolean;
}

/** A visitor is asked whether it is full after this many events. */
const EVENTS_PER_CHECK = 64;

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Keeps one thread's stack for a {@link CallVisitor}: `walk(batches, () => new CallStack(visitor))`.
 * The events `7, 9, -2` become `enter(7), enter(9), exit(9), exit(7)`. An exit with
 * no call open is passed over.
 */
export class CallStack<Data = undefined, Output = never> implements Visitor<Output>, Stack<Data> {
  readonly frames: Writable<Frame<Data>>[] = [];
  depth = 0;
  context = NO_CONTEXT;
  private threw: Mark["threw"];

  constructor(private readonly visitor: CallVisitor<Data, Output>) {}

  mark({ context, threw }: Mark): void {
    this.visitor.mark?.(context, this);
    this.context = context;
    this.threw = threw;
  }

  visit(events: Events): Iterable<Output> | undefined {
    if (this.visitor.take) return this.followAndTake(events);
    this.follow(events, 0, events.length);
    return undefined;
  }

  end(): Iterable<Output> | undefined {
    this.visitor.end?.(this);
    return this.visitor.take?.();
  }

  private *followAndTake(events: Events): Generator<Output> {
    const { visitor } = this;
    for (let from = 0; from < events.length; from += EVENTS_PER_CHECK) {
      const to = Math.min(from + EVENTS_PER_CHECK, events.length);
      this.follow(events, from, to);
      if (to === events.length || visitor.isFull?.()) yield* visitor.take?.() ?? [];
    }
  }

  private follow(events: Events, from: number, to: number): void {
    const { visitor, frames, context, threw } = this;
    this.threw = undefined;
    for (let at = from; at < to; at++) {
      const event = events[at];
      let { depth } = this;
      if (event >= 0) {
        if (depth === frames.length)
          frames.push({ id: 0, depth, context, data: undefined as Data });
        const frame = frames[depth];
        frame.id = event;
        frame.context = context;
        frame.data = visitor.enter(frame, this);
        this.depth = depth + 1;
        continue;
      }
      for (const floor = Math.max(depth + event, 0); depth > floor; ) {
        this.depth = --depth;
        visitor.exit?.(frames[depth], threw, this);
      }
    }
  }
}
