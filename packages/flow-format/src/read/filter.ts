import { withRoom } from "../arrays.js";
import { FlowError, type Warn } from "../errors.js";
import type { Events } from "../events.js";
import { IdMap } from "../ids/id-map.js";
import { type Names, perNames } from "../ids/names.js";
import type { Filter } from "./options.js";
import type { Batch, Thread } from "./thread.js";

const FOCUSED = 1;
const HIDDEN = 2;
const KEPT = 4;

const THREADS_LISTED = 8;

/** Applies a {@link Filter}, and keeps track of whether it matched anything. */
export class Selection {
  /** Whether calls are filtered, and not only threads. */
  readonly filtersCalls: boolean;

  private readonly filter: Filter;
  private readonly passedOver = new Set<string>();
  private sawThread = false;
  private readonly matched: Set<string>;
  private readonly verdicts: (names: Names) => IdMap;

  constructor(
    filter: Filter = {},
    private readonly shared?: Set<string>,
  ) {
    this.matched = shared ?? new Set();
    const { focus = [], hide = [], depth } = filter;
    this.filter = filter;
    this.filtersCalls = focus.length + hide.length > 0 || depth !== undefined;
    this.verdicts = perNames(
      (names) =>
        new IdMap((id) => {
          const matching = (prefixes: readonly string[]): boolean => {
            const found = prefixes.filter((prefix) => names.of(id).startsWith(prefix));
            for (const prefix of found) this.matched.add(prefix);
            return found.length > 0;
          };
          return (
            (focus.length === 0 || matching(focus) ? FOCUSED : 0) | (matching(hide) ? HIDDEN : 0)
          );
        }),
    );
  }

  wants({ name, label }: Thread): boolean {
    const { thread = [] } = this.filter;
    const wanted =
      thread.length === 0 ||
      thread.some((text) => text === name || `/${label}/`.includes(`/${text}/`));
    this.sawThread ||= wanted;
    if (!wanted && this.passedOver.size < THREADS_LISTED)
      this.passedOver.add(name ? `${name} (${label})` : label);
    return wanted;
  }

  /** Returns a function that filters the batches of one pass over the traces, in place. */
  pass(): (batch: Batch) => Batch {
    if (!this.filtersCalls) return (batch) => batch;
    const stacks = new Map<Thread, FilteredStack>();
    return ({ thread, events, last }) => {
      const stack = stacks.get(thread) ?? new FilteredStack(this.filter.depth ?? Infinity);
      if (last) stacks.delete(thread);
      else stacks.set(thread, stack);
      return { thread, last, events: stack.filter(events, this.verdicts(thread.names)) };
    };
  }

  /** Points out a filter that matched nothing, which is most often a typing error. */
  finish(warn?: Warn): void {
    const { thread = [] } = this.filter;
    if (!this.sawThread && this.passedOver.size > 0) {
      const known = [...this.passedOver].join(", ");
      throw new FlowError(`no thread is called ${thread.join(" or ")}; try one of: ${known}`);
    }
    if (!this.shared) warnOfUnmatched(this.filter, this.matched, warn);
  }
}

export function warnOfUnmatched(
  { focus = [], hide = [] }: Filter,
  matched: ReadonlySet<string>,
  warn?: Warn,
): void {
  for (const prefix of [...focus, ...hide].filter((each) => !matched.has(each))) {
    warn?.(
      `no call's key starts with ${prefix}; keys read like com.shop.Cart#add or src/cart.js#Cart.add`,
    );
  }
}

class FilteredStack {
  /** The flags of each open call, above a sentinel. */
  private flags = new Uint8Array(16);
  private depth = 0;
  private keptDepth = 0;

  constructor(private readonly maxDepth: number) {}

  filter(events: Events, verdicts: IdMap): Events {
    this.flags = withRoom(this.flags, this.depth + events.length + 1);
    const { flags, maxDepth } = this;
    let { depth, keptDepth } = this;
    let count = 0;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event >= 0) {
        const verdict = verdicts.get(event) | (flags[depth] & FOCUSED);
        const kept = verdict === FOCUSED && keptDepth < maxDepth;
        flags[++depth] = kept ? verdict | KEPT : verdict;
        if (kept) {
          events[count++] = event;
          keptDepth++;
        }
      } else {
        let exits = 0;
        for (const to = depth + event; depth > to; depth--) exits += flags[depth] >> 2;
        if (exits > 0) events[count++] = -exits;
        keptDepth -= exits;
      }
    }
    this.depth = depth;
    this.keptDepth = keptDepth;
    return events.subarray(0, count);
  }
}
