import {
  type Context,
  type Link,
  type Marked,
  NO_CONTEXT,
  stretches,
} from "../events/marks/mark.js";
import { MarkedOutput } from "../events/marks/output.js";
import type { Filter } from "./filter.js";
import type { KeptEntries } from "./kept-entries.js";

const NO_CAUSE: Link = { kind: "task", cause: undefined };
const UNKNOWN_CAUSE: Link = { kind: "task", cause: null };

/**
 * Filters one thread in the trace's order: it keeps some entries, the later pieces of those calls,
 * and the links between them. A link never moves to a call that is not a cause of its task.
 */
export class KeptFilter {
  private readonly out = new MarkedOutput();
  /** For each open call: its spans if it is kept. */
  private readonly open: (Context | undefined)[] = [];
  /** For each open call: the link that its callees need, if they do not belong to a kept open call. */
  private readonly calleeLinks: (Link | undefined)[] = [];
  private keptDepth = 0;
  /** The spans of the kept calls that await, by the number of the await. */
  private readonly waiting = new Map<number, Context>();
  /** What holds for the next event. */
  private link: Link | undefined;
  private time: number | undefined;
  private spans = NO_CONTEXT;
  private context = NO_CONTEXT;

  /** `nextEntry` gives the number of each entry in turn. */
  constructor(
    private readonly kept: KeptEntries,
    private readonly nextEntry: () => number,
    private readonly range: Pick<Filter, "since" | "until">,
  ) {}

  filter(batch: Marked, isLast: boolean): Marked {
    for (const [events, mark] of stretches(batch)) {
      if (mark) this.change(this.spans, this.cut(mark.context.time));
      if (mark?.link) this.take(mark.link);
      for (let i = 0; i < events.length; i++) {
        if (events[i] >= 0) this.enter(events[i]);
        else this.leave(-events[i], mark?.threw);
      }
    }
    // The calls that stay open, or that await, lasted until the thread's end.
    if (isLast && this.keptDepth + this.waiting.size > 0) this.out.mark(this.context);
    return this.out.take();
  }

  private take(link: Link): void {
    if (link.kind === "handOver") {
      if (this.keptDepth > 0 && !this.calleeLinks.at(-1)) this.out.link(link, this.context);
    } else if (link.kind !== "settle") this.link = link;
    else if (this.waiting.delete(link.number))
      this.out.link({ ...link, time: this.cut(link.time ?? this.time) }, this.context);
  }

  private enter(id: number): void {
    const { kept, waiting } = this;
    const entry = this.nextEntry();
    let link = this.link ?? this.calleeLinks.at(-1);
    this.link = undefined;
    const resumed = link?.kind === "resume" ? waiting.get(link.number) : undefined;
    if (link?.kind === "resume") waiting.delete(link.number);
    const spans = resumed ?? kept.spansOf(entry);
    this.open.push(spans);
    if (!spans) {
      this.calleeLinks.push(link?.kind === "resume" ? UNKNOWN_CAUSE : link);
      return;
    }
    this.calleeLinks.push(undefined);
    this.change(spans, this.time);
    if (link && !resumed && kept.isOutermost(entry))
      link = this.keptDepth > 0 ? NO_CAUSE : undefined;
    if (link) this.out.link(link, this.context);
    this.out.add(id, this.context);
    this.keptDepth++;
  }

  private leave(count: number, threw: string | true | undefined): void {
    const { link, open } = this;
    const spans = open.at(-1);
    this.link = undefined;
    if (link?.kind === "await" && spans) {
      this.waiting.set(link.number, spans);
      this.out.link(link, this.context);
    }
    let exits = 0;
    for (let left = count; left > 0; left--) {
      this.calleeLinks.pop();
      if (open.pop()) exits++;
    }
    if (exits > 0) this.out.add(-exits, this.context, threw);
    this.keptDepth -= exits;
  }

  private change(spans: Context, time: number | undefined): void {
    if (spans === this.spans && time === this.time) return;
    this.spans = spans;
    this.time = time;
    this.context = time === undefined ? spans : { ...spans, time };
  }

  private cut(time: number | undefined): number | undefined {
    const { since = 0, until = Infinity } = this.range;
    return time === undefined ? undefined : Math.min(Math.max(time, since), until);
  }
}
