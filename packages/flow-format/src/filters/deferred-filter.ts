import type { IdMap } from "../bytes/id-map.js";
import { SPAN_KINDS } from "../bytes/kinds.js";
import { CallStack, type CallVisitor, type Frame, type Stack } from "../events/call-stack.js";
import { type Context, type Mark, type Marked, stretches } from "../events/marks/mark.js";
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
 */
export class DeferredFilter implements CallVisitor {
  private readonly out = new MarkedOutput();
  private readonly stack = new CallStack(this);
  /** How many of the open calls have been let through. */
  private through = 0;
  /** Whether a call that is entered now is due at once. */
  private isDueAtEntry: boolean;

  constructor(private readonly rules: DeferredFilterRules) {
    this.isDueAtEntry = rules.isDue?.(this.stack.context, this.stack.context) ?? false;
  }

  filter(batch: Marked, isLast: boolean): Marked {
    const { stack, out } = this;
    for (const [events, mark] of stretches(batch)) {
      if (mark) stack.mark(mark);
      stack.visit(events);
    }
    // The calls that stay open lasted until the thread's end.
    if (isLast && this.through > 0) out.mark(stack.context);
    return out.take();
  }

  mark(now: Context, { frames, depth }: Stack): void {
    const { isDue } = this.rules;
    if (!isDue) return;
    while (this.through < depth && isDue(frames[this.through].context, now)) {
      this.letThrough(frames[this.through], now);
    }
    this.isDueAtEntry = isDue(now, now);
  }

  enter({ id, depth, context }: Frame, { frames }: Stack): undefined {
    if (!this.isDueAtEntry && !this.rules.goals?.get(id)) return;
    while (this.through <= depth) this.letThrough(frames[this.through], context);
  }

  afterExits(threw: Mark["threw"], { depth, context }: Stack): void {
    if (depth >= this.through) return;
    this.out.add(depth - this.through, context, threw);
    this.through = depth;
  }

  private letThrough({ id, context }: Frame, now: Context): void {
    this.out.add(id, this.rules.goals ? withSharedSpans(context, now) : context);
    this.through++;
  }
}

/**
 * A caller's context, with only the spans that its goal is in too. A server's loop that one test
 * began may lead to another test's goal, and then belongs to neither.
 */
function withSharedSpans(entered: Context, goal: Context): Context {
  let shared = entered;
  for (const kind of SPAN_KINDS) {
    const differs = entered[kind] !== undefined && entered[kind]?.id !== goal[kind]?.id;
    if (differs) shared = { ...shared, [kind]: undefined };
  }
  return shared;
}
