import { entriesIn } from "../bytes/binary/events.js";
import { FlowError, type Warn } from "../bytes/errors.js";
import { type Extra, perSpanKind, SPAN_KINDS, SPAN_TABLE, type SpanKind } from "../bytes/kinds.js";
import { stretches } from "../events/marks/mark.js";
import type { Batch, Thread } from "../events/thread.js";
import { FILTER_TABLE, filtersIn } from "./filter.js";
import type { ReadOptions } from "./options.js";

function howToRecord(extra: Extra): string {
  const span = Object.values(SPAN_TABLE).find((row) => row.extra === extra);
  const isDefault = span?.isDefault ?? extra !== "time";
  return `flow-agent ${isDefault ? "without --bare" : `--${extra}`}, or the jar with ${extra}=true`;
}

/** Which extras a reading wants, and which of them its inputs have. */
export class Extras {
  readonly wanted: Extra[];
  /** The recording's start, in milliseconds since 1970: the earliest of its processes'. */
  start = Infinity;

  /** Each need is met by any one of its extras. */
  private readonly needs: Extra[][];
  private readonly found = new Set<Extra>();
  /** The threads in which spans overlap now, with the kind of those. */
  private readonly overlapping = new Map<Thread, SpanKind>();
  /** For each need, the first recording that does not meet it. */
  private readonly lackedBy = new Map<Extra, string>();
  /** The calls that were entered where spans overlap. */
  private readonly unowned = perSpanKind(() => 0);

  constructor({ marks = [], needs = [], filter = {}, onStay }: ReadOptions) {
    this.needs = needs.map((need) => (typeof need === "string" ? [need] : [...need]));
    for (const name of filtersIn(filter)) {
      const need = FILTER_TABLE[name].needs;
      if (need) this.needs.push([need].flat());
    }
    if (onStay) this.needs.push(["time"]);
    this.wanted = [...new Set([...marks, ...this.needs.flat()])];
  }

  get wantsMarks(): boolean {
    return this.wanted.some((extra) => extra !== "lines");
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  has(extra: Extra): boolean {
    return this.found.has(extra);
  }

  note(extras: readonly Extra[], epoch = Infinity): void {
    for (const extra of extras) this.found.add(extra);
    this.start = Math.min(this.start, epoch);
  }

  /** Is told what one recording has, since another may meet a need that it does not. */
  noteRecording(directory: string, extras: readonly Extra[]): void {
    for (const [need, ...others] of this.needs) {
      if (others.length === 0 && need !== "lines" && !extras.includes(need))
        this.lackedBy.set(need, this.lackedBy.get(need) ?? directory);
    }
  }

  /** Learns what a stream has from its marks, and counts the calls whose span cannot be told. */
  observe(batch: Batch): void {
    const { thread, marks = [] } = batch;
    if (marks.length === 0 && !this.overlapping.has(thread)) return;
    for (const [events, mark] of stretches(batch)) {
      if (mark) {
        const { context, threw } = mark;
        if (threw) this.found.add("throws");
        if (context.time !== undefined) this.found.add("time");
        this.overlapping.delete(thread);
        for (const kind of SPAN_KINDS) {
          if (context[kind] !== undefined) this.found.add(SPAN_TABLE[kind].extra);
          if (context[kind] === null) this.overlapping.set(thread, kind);
        }
      }
      const kind = this.overlapping.get(thread);
      if (kind) this.unowned[kind] += entriesIn(events);
    }
    if (batch.last) this.overlapping.delete(thread);
  }

  /** Throws if a need is not met. `subject` names the inputs. */
  check(subject: string, isStream: boolean): void {
    const [lacking] = this.needs.find((need) => !need.some((each) => this.found.has(each))) ?? [];
    if (!lacking) return;
    const pipe = isStream
      ? `, and pipe it with flow-cat -n --${lacking === "lines" ? "lines" : "marks"}`
      : "";
    throw new FlowError(
      `${subject}: has no ${lacking}; record it with ${howToRecord(lacking)}${pipe}`,
    );
  }

  report(warn?: Warn): void {
    for (const [need, directory] of this.lackedBy) {
      warn?.(
        `${directory}: has no ${need}, so its calls count as having none; record it with ${howToRecord(need)}`,
      );
    }
    for (const kind of SPAN_KINDS.filter((each) => this.unowned[each] > 0)) {
      const calls = this.unowned[kind] === 1 ? "1 call has" : `${this.unowned[kind]} calls have`;
      warn?.(`${calls} no ${kind}: several ${SPAN_TABLE[kind].extra} were running at once`);
    }
  }
}
