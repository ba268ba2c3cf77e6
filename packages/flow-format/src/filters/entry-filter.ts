import { withRoom } from "../bytes/arrays.js";
import type { Events } from "../bytes/binary/events.js";
import type { IdMap } from "../bytes/id-map.js";
import {
  type Context,
  type Mark,
  type Marked,
  NO_CONTEXT,
  stretches,
} from "../events/marks/mark.js";

/** A method's verdict: whether it opens the focus, and whether it is dropped. */
export const FOCUSED = 1;
export const HIDDEN = 2;
const KEPT = 4;

export interface EntryFilterRules {
  verdicts: IdMap;
  maxDepth?: number | undefined;
  /** Whether calls that are entered in a context may be kept. */
  admits?: ((context: Context) => boolean) | undefined;
  /** The verdicts in the other contexts, where only the focus matters. */
  outside?: IdMap | undefined;
  /** The context to pass on in place of one. */
  shown?: ((context: Context) => Context) | undefined;
}

/** Filters one thread's calls, in place, by what is known at their entry. Hiding `b` makes `a(b(c))` `a(c)`. */
export class EntryFilter {
  /** The flags of each open call, above a sentinel. */
  private flags = new Uint8Array(16);
  private depth = 0;
  private keptDepth = 0;
  private admitted: boolean;

  constructor(private readonly rules: EntryFilterRules) {
    this.admitted = rules.admits?.(NO_CONTEXT) ?? true;
  }

  filter(batch: Marked): Marked {
    const { admits, shown } = this.rules;
    const marks: Mark[] = [];
    let length = 0;
    this.flags = withRoom(this.flags, this.depth + batch.events.length + 1);
    for (const [events, mark] of stretches(batch)) {
      if (mark && admits) this.admitted = admits(mark.context);
      const at = length;
      length = this.keep(events, batch.events, at);
      if (!mark) continue;
      const context = shown?.(mark.context) ?? mark.context;
      if (marks.at(-1)?.at === at) marks.pop();
      marks.push({ at, context, threw: length > at ? mark.threw : undefined });
    }
    return { events: batch.events.subarray(0, length), marks };
  }

  /**
   * The hot loop: copies the events that are kept to `out`, and returns its new length. It keeps its
   * own stack, since on a CallStack it took 1.8 times as long on H2.
   */
  private keep(events: Events, out: Events, length: number): number {
    const { flags } = this;
    const verdicts = (this.admitted ? undefined : this.rules.outside) ?? this.rules.verdicts;
    const maxDepth = this.admitted ? (this.rules.maxDepth ?? Infinity) : 0;
    let { depth, keptDepth } = this;
    let count = length;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event >= 0) {
        const verdict = verdicts.get(event) | (flags[depth] & FOCUSED);
        const kept = verdict === FOCUSED && keptDepth < maxDepth;
        flags[++depth] = kept ? verdict | KEPT : verdict;
        if (kept) {
          out[count++] = event;
          keptDepth++;
        }
      } else {
        let exits = 0;
        for (const to = depth + event; depth > to; depth--) exits += flags[depth] >> 2;
        if (exits > 0) out[count++] = -exits;
        keptDepth -= exits;
      }
    }
    this.depth = depth;
    this.keptDepth = keptDepth;
    return count;
  }
}
