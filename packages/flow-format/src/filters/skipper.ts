import { type BinaryDecoder, FEW_BYTES } from "../bytes/binary/decoder.js";
import type { IdMap } from "../bytes/id-map.js";
import { SPAN_KINDS } from "../bytes/kinds.js";
import { type Context, type Marked, NO_CONTEXT, stretches } from "../events/marks/mark.js";
import type { Placer } from "../events/marks/placer.js";
import type { Trace } from "../events/traces.js";
import type { Checkpoint } from "../files/recording/checkpoints.js";

/** Near a mark, so many bytes are decoded at once. */
const NEAR_BYTES = FEW_BYTES;

/** What a filter is sure to drop. */
export interface SkipRules {
  /** Whether calls that are entered in a context may be kept. Undefined if no span is picked. */
  isPicked: ((context: Context) => boolean) | undefined;
  /** Where a call is dropped unless it leads to a goal: not 0 for those. */
  goals: IdMap | undefined;
  /** The goals in the contexts that are not picked: 0 for every method. */
  unpicked: IdMap;
  /** Whether it matters which calls are open around a picked span. A checkpoint does not tell. */
  needsCallers: boolean;
  /** Whether the calls that are dropped have nothing more to tell. */
  mayStop(): boolean;
}

/**
 * Spares the filter most of what it would drop of one binary trace. It leaves whole calls out as it
 * decodes, says at which checkpoint to go on for the next picked span, and when there is none.
 */
export class Skipper {
  private context = NO_CONTEXT;
  private depth = 0;
  /** The depth around the outermost open call that was entered in a wanted context. */
  private floor = Infinity;

  private changes: ReturnType<Placer["ownerChanges"]> | undefined;
  /** How many entries come before the next wanted context. */
  private wantedAt = -1;
  private checkpoints: Checkpoint[] | undefined;
  private passed = 0;

  constructor(
    private readonly rules: SkipRules,
    private readonly trace: Trace,
    private readonly placer: Placer | undefined,
  ) {}

  /** The events of a chunk, with their marks. Each piece is valid until the next is asked for. */
  *decode(decoder: BinaryDecoder, bytes: Uint8Array): Generator<Marked> {
    const { placer } = this;
    for (let rest = bytes; rest.length > 0 && !decoder.fault; ) {
      const goals = this.goalsIn(placer?.context ?? NO_CONTEXT);
      // An entry takes at least a byte.
      const unmarked = Math.min(placer?.unmarked ?? Infinity, rest.length);
      const part = goals ? rest.subarray(0, Math.max(unmarked, NEAR_BYTES)) : rest;
      rest = rest.subarray(part.length);
      if (goals && unmarked >= NEAR_BYTES) {
        const { events, entries, depth, goalRun } = decoder.prune(part, goals);
        yield this.followed({ events, ...placer?.pass(events, entries, depth), goalRun });
      } else {
        const events = decoder.decode(part);
        yield this.followed(placer?.place(events) ?? { events });
      }
    }
  }

  /** Whether the rest of the trace can be left unread. */
  isDone(): boolean {
    return this.nextWanted() === Infinity && this.rules.mayStop();
  }

  /** The last checkpoint before the next wanted entry, if that lies ahead. */
  nextCheckpoint(): Checkpoint | undefined {
    const { placer, trace } = this;
    const wanted = this.nextWanted();
    if (!placer || this.rules.needsCallers || wanted <= placer.calls) return undefined;
    this.checkpoints ??= trace.marks?.checkpointsIn(trace.thread.file) ?? [];
    while (this.checkpoints[this.passed]?.calls < wanted) this.passed++;
    const last = this.checkpoints[this.passed - 1];
    return last?.calls > placer.calls ? last : undefined;
  }

  /** The events that take the filter from here to a checkpoint. */
  moveTo(checkpoint: Checkpoint): Marked | undefined {
    const moved = this.placer?.moveTo(checkpoint);
    return moved && this.followed(moved);
  }

  /** Notes which calls are open after a batch, before the filter changes it. */
  private followed(batch: Marked): Marked {
    if (!this.rules.isPicked) return batch;
    for (const [events, mark] of stretches(batch)) {
      if (mark) this.context = mark.context;
      const isWanted = this.isWanted(this.context);
      let { depth, floor } = this;
      for (let i = 0; i < events.length; i++) {
        const event = events[i];
        if (event >= 0 && isWanted && depth < floor) floor = depth;
        depth += event >= 0 ? 1 : event;
        if (depth <= floor) floor = Infinity;
      }
      this.depth = depth;
      this.floor = floor;
    }
    return batch;
  }

  /** How many entries come before the next that is wanted, or -1 while the events are. */
  private nextWanted(): number {
    const { placer } = this;
    if (!this.rules.isPicked || this.floor !== Infinity) return -1;
    if (!placer) return Infinity;
    if (this.isWanted(placer.context)) return -1;
    this.changes ??= placer.ownerChanges();
    while (this.wantedAt < placer.calls) {
      const change = this.changes.next().value;
      if (!change) this.wantedAt = Infinity;
      else if (this.isWanted(change.context)) this.wantedAt = change.calls;
    }
    return this.wantedAt;
  }

  private goalsIn(context: Context): IdMap | undefined {
    if (overlaps(context)) return undefined;
    return this.isWanted(context) ? this.rules.goals : this.rules.unpicked;
  }

  /** A warning gives the number of calls whose span cannot be told, so those are read too. */
  private isWanted(context: Context): boolean {
    return overlaps(context) || (this.rules.isPicked?.(context) ?? true);
  }
}

function overlaps(context: Context): boolean {
  return SPAN_KINDS.some((kind) => context[kind] === null);
}
