import { FlowError, type Warn } from "../bytes/errors.js";
import { perSpanKind, SPAN_KINDS, SPAN_TABLE, type SpanKind } from "../bytes/kinds.js";
import { type Context, headingOf, type Span, statusOf } from "../events/marks/mark.js";
import type { ProcessMarks } from "../events/marks/process-marks.js";
import { FILTER_TABLE, type Filter, filtersIn } from "./filter.js";
import type { TitlePatterns } from "./patterns/title-patterns.js";

/** How many IDs or statuses a message lists. */
const LISTED = 8;

/** So many picked spans are watched, to say if one has no call. */
const WATCHED = 10_000;

const ANY_SPAN = SPAN_KINDS.join(" or ");

/** A status or an ID that no span of the inputs has. */
export class NoSuchSpan extends FlowError {}

/** One value of an option, and the kinds of the spans that it has fitted. */
interface Wish {
  text: string;
  fits(span: Span): boolean;
  kinds: Set<SpanKind>;
}

/**
 * Picks tests and requests by name, status, ID and rank. A call is kept if each of those options fits its
 * test or its request: a status of `failed` with a request's name keeps those requests of the failed tests.
 */
export class SpanPicks {
  private readonly statuses: Wish[];
  private readonly ids: Wish[];
  /** The values of each option that is given, other than names. */
  private readonly options: Wish[][];
  /** Whether it takes a span's calls to tell if the filter leaves it. */
  private readonly picksCalls: boolean;
  private processes: readonly ProcessMarks[] = [];
  private isComplete = false;

  /** What there is, for the message about a value that fits nothing. */
  private readonly statusesSeen = new Set<string>();
  private readonly idsSeen = perSpanKind<{ first?: string; last?: string }>(() => ({}));
  private readonly idsEndingIn = new Map<string, Set<string>>();
  /** The headings of the picked spans that have had no call yet. */
  private readonly unmet = new Map<string, string>();

  /** `slowest` has the IDs that `filter.slowest` comes to. */
  constructor(
    filter: Filter,
    private readonly names: Record<SpanKind, TitlePatterns>,
    private readonly slowest?: ReadonlySet<string>,
  ) {
    const wish = (text: string, fits: Wish["fits"]): Wish => ({ text, fits, kinds: new Set() });
    this.statuses = (filter.status ?? []).map((text) => wish(text, statusTest(text)));
    this.ids = (filter.id ?? []).map((text) => wish(text, ({ id }) => id === text));
    for (const { text } of this.ids) this.idsEndingIn.set(text, new Set());
    const ranked = slowest ? [wish("", ({ id }) => slowest.has(id))] : [];
    this.options = [this.statuses, this.ids, ranked].filter(({ length }) => length > 0);
    this.picksCalls = filtersIn(filter).some((name) => FILTER_TABLE[name].picks === "calls");
  }

  /** Whether it picks by more than names. */
  get isUsed(): boolean {
    return this.options.length > 0;
  }

  /** Whether it picks at all. */
  get isNarrowing(): boolean {
    return this.isUsed || SPAN_KINDS.some((kind) => !this.names[kind].isEmpty);
  }

  /** False if no call of a process can be picked, wherever its links lead. */
  mayPickIn(marks: ProcessMarks): boolean {
    const has = (kind: SpanKind, fits: Wish["fits"]): boolean => {
      for (const span of marks.spans(SPAN_TABLE[kind].extra)) if (fits(span)) return true;
      return false;
    };
    const hasName = (kind: SpanKind): boolean =>
      this.names[kind].isEmpty || has(kind, ({ name }) => this.names[kind].matches([name], name));
    const hasWish = ({ fits }: Wish): boolean => SPAN_KINDS.some((kind) => has(kind, fits));
    return SPAN_KINDS.every(hasName) && this.options.every((wishes) => wishes.some(hasWish));
  }

  /** Is told of the recorded processes before any call is read. With no stream, `isComplete` is true. */
  learn(processes: readonly ProcessMarks[], isComplete: boolean): void {
    this.processes = processes;
    this.isComplete = isComplete;
    if (!this.isUsed) return;
    this.seeAll();
    if (isComplete && this.completeIds()) this.seeAll();
    for (const kind of SPAN_KINDS) {
      for (const span of this.surelyLeft(kind)) {
        if (this.unmet.size >= WATCHED) break;
        this.unmet.set(span.id, `${headingOf(kind, span)} (${statusOf(span)})`);
      }
    }
  }

  /** Is told of each context of a reading, since only those show the spans of a stream. */
  observe(context: Context): void {
    for (const kind of SPAN_KINDS) {
      const span = context[kind];
      if (span && !this.isComplete) this.see(kind, span);
      if (span) this.unmet.delete(span.id);
    }
  }

  /** Returns the test of whether calls in a context are kept. Most marks only move the clock, so it remembers. */
  matcher(): (context: Context) => boolean {
    if (!this.isNarrowing) return () => true;
    let last: Context = {};
    let isKept = false;
    return (context) => {
      if (SPAN_KINDS.every((kind) => context[kind] === last[kind])) return isKept;
      last = context;
      isKept = this.fits(context);
      return isKept;
    };
  }

  /** Whether an option names spans of this kind. */
  asksFor(kind: SpanKind): boolean {
    return !this.names[kind].isEmpty || this.options.flat().some(({ kinds }) => kinds.has(kind));
  }

  /** The recorded spans that the filter leaves whatever their calls are, and even if they have none. */
  *surelyLeft(kind: SpanKind): Generator<Span> {
    if (this.picksCalls) return;
    for (const span of this.recorded(kind)) if (this.fits({ [kind]: span })) yield span;
  }

  /** Whether the filter leaves no others. Only calls tell which test made which request. */
  knowsAllLeft(kind: SpanKind): boolean {
    const asksForOthers = SPAN_KINDS.some((other) => other !== kind && this.asksFor(other));
    return this.isComplete && !this.picksCalls && !asksForOthers;
  }

  /** Throws if an option fits nothing. Returns a message for each value that fits nothing beside one that does. */
  check(subject: string): string[] {
    const missing = (wishes: Wish[], describe: (text: string) => string): string[] => {
      const misses = wishes
        .filter(({ kinds }) => kinds.size === 0)
        .map(({ text }) => describe(text));
      if (misses.length === 0 || misses.length < wishes.length) return misses;
      throw new NoSuchSpan(`${subject}: ${misses.join("; ")}`);
    };
    return [
      ...missing(
        this.statuses,
        (text) => `no ${ANY_SPAN} has the status ${text}; ${this.listStatuses()}`,
      ),
      ...missing(this.ids, (text) => `no ${ANY_SPAN} is ${text}; ${this.listIds(text)}`),
    ];
  }

  /** After a reading. It `isExplained` if it had calls or has said why not. A caller that `showsEmpty` lists spans with none. */
  report(subject: string, isExplained: boolean, showsEmpty: boolean, warn?: Warn): void {
    for (const miss of this.check(subject)) warn?.(miss);
    if (this.slowest?.size === 0)
      throw new NoSuchSpan(`${subject}: no ${ANY_SPAN} is left whose duration is known`);
    const [first] = this.unmet.values();
    const others = this.unmet.size > 1 ? `, nor have ${this.unmet.size - 1} more` : "";
    if (first === undefined) {
      if (this.isUsed && !isExplained) warn?.(`no call is left in the ${ANY_SPAN} that is picked`);
    } else if (!showsEmpty) warn?.(`${first} has no recorded call${others}`);
  }

  private fits(context: Context): boolean {
    const spans = SPAN_KINDS.flatMap((kind) => context[kind] ?? []);
    // Each kind's names are tried, so that they learn what they match.
    const misfits = SPAN_KINDS.filter((kind) => {
      const [names, span] = [this.names[kind], context[kind]];
      return !names.isEmpty && !(span && names.matches([span.name], span.name));
    });
    return (
      misfits.length === 0 &&
      this.options.every((wishes) => wishes.some(({ fits }) => spans.some(fits)))
    );
  }

  private *recorded(kind: SpanKind): Generator<Span> {
    for (const marks of this.processes) yield* marks.spans(SPAN_TABLE[kind].extra);
  }

  private seeAll(): void {
    for (const kind of SPAN_KINDS) for (const span of this.recorded(kind)) this.see(kind, span);
  }

  private see(kind: SpanKind, span: Span): void {
    const { id } = span;
    for (const wishes of this.options)
      for (const { fits, kinds } of wishes) if (fits(span)) kinds.add(kind);
    if (this.statusesSeen.size <= LISTED) this.statusesSeen.add(statusOf(span));
    this.idsSeen[kind].first ??= id;
    this.idsSeen[kind].last = id;
    for (const [text, ids] of this.idsEndingIn)
      if (ids.size <= LISTED && id.endsWith(`/${text}`)) ids.add(id);
  }

  /** `4` stands for `process-2/4` where that is the only 4. Returns whether any ID was short so. */
  private completeIds(): boolean {
    let isAnyShort = false;
    for (const wish of this.ids) {
      const [only, other] = this.idsEndingIn.get(wish.text) ?? [];
      if (wish.kinds.size > 0 || only === undefined || other !== undefined) continue;
      wish.fits = ({ id }) => id === only;
      isAnyShort = true;
    }
    return isAnyShort;
  }

  private listStatuses(): string {
    const statuses = [...this.statusesSeen].sort();
    return statuses.length > 0 ? `those that there are have ${listOf(statuses)}` : NONE;
  }

  private listIds(text: string): string {
    const longer = [...(this.idsEndingIn.get(text) ?? [])];
    if (longer.length > 0) return `give its process too: ${listOf(longer)}`;
    const ranges = SPAN_KINDS.flatMap((kind) => {
      const { first, last } = this.idsSeen[kind];
      if (first === undefined) return [];
      return first === last
        ? `${kind} ${first}`
        : `${SPAN_TABLE[kind].extra} from ${first} to ${last}`;
    });
    return ranges.length > 0 ? `it has ${ranges.join(", and ")}` : NONE;
  }
}

const NONE = "it has none, and requests are recorded only with --requests";

/** `failed`, `404`, or a class of codes such as `5xx`. */
function statusTest(text: string): Wish["fits"] {
  const wanted = text.toLowerCase();
  if (!/^\dxx$/.test(wanted)) return (span) => statusOf(span) === wanted;
  return ({ status = "" }) => status[0] === wanted[0] && /^\d{3}$/.test(status);
}

function listOf(items: string[]): string {
  return items.slice(0, LISTED).join(", ") + (items.length > LISTED ? " and more" : "");
}
