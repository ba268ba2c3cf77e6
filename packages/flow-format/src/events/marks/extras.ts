import { FlowError, type Warn } from "../../bytes/errors.js";
import type { Extra } from "../../bytes/kinds.js";
import type { ReadOptions } from "../../filters/options.js";
import type { Batch, Thread } from "../thread.js";
import { stretches } from "./mark.js";

const HOW_TO_RECORD: Record<Extra, string> = {
  lines: "flow-agent without --bare, or the jar with lines=true",
  throws: "flow-agent without --bare, or the jar with throws=true",
  tests: "flow-agent without --bare, or the jar with tests=true",
  requests: "flow-agent --requests, or the jar with requests=true",
  time: "flow-agent --time, or the jar with time=true",
};

/** Which extras a reading wants, and which of them its inputs have. */
export class Extras {
  readonly wanted: Extra[];
  /** The recording's start, in milliseconds since 1970: the earliest of its processes'. */
  start = Infinity;

  /** Each need is met by any one of its extras. */
  private readonly needs: Extra[][];
  private readonly found = new Set<Extra>();
  private readonly overlapping = new Set<Thread>();
  /** For each need, the first recording that does not meet it. */
  private readonly lackedBy = new Map<Extra, string>();
  private untold = 0;

  constructor({ marks = [], needs = [], filter = {}, onStay }: ReadOptions) {
    const { test, request, since, until, min } = filter;
    this.needs = needs.map((need) => (typeof need === "string" ? [need] : [...need]));
    if (test?.length) this.needs.push(["tests"]);
    if (request?.length) this.needs.push(["requests"]);
    if ((since ?? until ?? min ?? onStay) !== undefined) this.needs.push(["time"]);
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

  /** Learns what a stream has from its marks, and counts the calls whose test cannot be told. */
  observe(batch: Batch): void {
    const { thread, marks = [] } = batch;
    if (marks.length === 0 && !this.overlapping.has(thread)) return;
    for (const [events, mark] of stretches(batch)) {
      if (mark) {
        const { test, request, time } = mark.context;
        if (mark.threw) this.found.add("throws");
        if (test !== undefined) this.found.add("tests");
        if (request) this.found.add("requests");
        if (time !== undefined) this.found.add("time");
        if (test === null) this.overlapping.add(thread);
        else this.overlapping.delete(thread);
      }
      if (this.overlapping.has(thread)) for (const event of events) if (event >= 0) this.untold++;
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
      `${subject}: has no ${lacking}; record it with ${HOW_TO_RECORD[lacking]}${pipe}`,
    );
  }

  report(warn?: Warn): void {
    for (const [need, directory] of this.lackedBy) {
      warn?.(
        `${directory}: has no ${need}, so its calls count as having none; record it with ${HOW_TO_RECORD[need]}`,
      );
    }
    if (this.untold === 0) return;
    const calls = this.untold === 1 ? "1 call has" : `${this.untold} calls have`;
    warn?.(`${calls} no test: several tests were running at once`);
  }
}
