import { withRoom } from "../bytes/arrays.js";
import type { IdMap } from "../bytes/id-map.js";
import { SPAN_KINDS } from "../bytes/kinds.js";
import { type Context, type Marked, NO_CONTEXT, stretches } from "../events/marks/mark.js";
import { MarkedOutput } from "../events/marks/output.js";

export interface DeferredFilterRules {
  /** Not 0 for a method whose call lets itself and all open calls through. */
  goals?: IdMap | undefined;
  /** Whether an open call that was entered in one context is let through in another. */
  isDue?: ((entered: Context, now: Context) => boolean) | undefined;
}

/**
 * Filters one thread's calls by what happens while they are open. It holds the open calls back, and
 * nothing else: a call that is let through takes its callers along, and the others are dropped.
 * With `c` as the goal, `a(b c(d)) e` becomes `a(c)`.
 *
 * It keeps its own stack: on a CallStack, `flow-tree --min` took 20 to 40% longer on H2.
 */
export class DeferredFilter {
  private readonly out = new MarkedOutput();
  private ids = new Int32Array(16);
  private readonly entered: Context[] = [];
  private depth = 0;
  /** How many of the open calls have been let through. */
  private through = 0;
  private context = NO_CONTEXT;

  constructor(private readonly rules: DeferredFilterRules) {}

  filter(batch: Marked, isLast: boolean): Marked {
    const { goals, isDue } = this.rules;
    const { entered } = this;
    const run = goals && batch.goalRun;
    this.ids = withRoom(this.ids, this.depth + batch.events.length);
    for (const [events, mark] of stretches(batch)) {
      const context = mark?.context ?? this.context;
      this.context = context;
      while (this.through < this.depth && isDue?.(entered[this.through], context))
        this.letThrough();
      const allDue = isDue?.(context, context) ?? false;
      for (let i = 0; i < events.length; i++) {
        if (run && i >= run.from && i < run.to && this.through === this.depth) {
          this.out.addAll(events.subarray(i, run.to), context);
          this.through = this.depth = run.depth;
          i = run.to - 1;
          continue;
        }
        const event = events[i];
        if (event >= 0) {
          this.ids[this.depth] = event;
          entered[this.depth++] = context;
          if (allDue || goals?.get(event)) while (this.through < this.depth) this.letThrough();
          continue;
        }
        this.depth += event;
        if (this.depth < this.through) {
          this.out.add(this.depth - this.through, context, mark?.threw);
          this.through = this.depth;
        }
      }
    }
    // The calls that stay open lasted until the thread's end.
    if (isLast && this.through > 0) this.out.mark(this.context);
    return this.out.take();
  }

  private letThrough(): void {
    const entered = this.entered[this.through];
    const context = this.rules.goals ? withSharedSpans(entered, this.context) : entered;
    this.out.add(this.ids[this.through++], context);
  }
}

/**
 * A caller's context, with only the spans that its goal is in too. A server's loop that one test
 * began may lead to another test's goal, and then belongs to neither.
 */
export function withSharedSpans(entered: Context, goal: Context): Context {
  let shared = entered;
  for (const kind of SPAN_KINDS) {
    const differs = entered[kind] !== undefined && entered[kind]?.id !== goal[kind]?.id;
    if (differs) shared = { ...shared, [kind]: undefined };
  }
  return shared;
}
