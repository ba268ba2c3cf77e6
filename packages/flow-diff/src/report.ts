import { cutMiddle } from "flow-cli/internal";
import { Labels, type Lines } from "flow-format";
import { formatTime, isNamed, printable, simpleName, titleOf } from "flow-format/internal";
import { groupTests, statusChanges } from "./by-test/groups.js";
import type { CountChange } from "./counts.js";
import type { Difference, Parting, Step } from "./index.js";
import type { TimeChange } from "./two-spans.js";

/** The frames shown of a stack, from the innermost. */
const FRAMES_SHOWN = 30;

/** How many methods are named where tests that are shown together are in different ones. */
const CHOICES_SHOWN = 3;

/** How many methods a list has in a brief report of two tests or requests. */
const ROWS_SHOWN = 5;

const ONE_SIDED = ["tests on one side only", "threads on one side only"];
const NAMED_CALLS = "named calls";

/** A longer query is cut in a brief report, or its counts would be several lines away. */
const NAMED_WIDTH = 120;

const RED = 31;
const GREEN = 32;
const BOLD = 1;

type OfTest = Extract<Difference, { test: string }>;
type Parted = Extract<Difference, Parting>;

export interface Style {
  raw: boolean;
  colour: boolean;
  withLines: boolean;
  /** Whether to sum up what would bury the rest. */
  isBrief: boolean;
}

/** The differences as lines for people to read. */
export class Report {
  /** By side, since one key may stand for different anonymous functions on the two. */
  private readonly labels: Labels[];

  constructor(
    private readonly lines: Lines[],
    private readonly style: Style,
  ) {
    this.labels = lines.map((each) => new Labels(style.raw, each));
  }

  *of(differences: Difference[], sides: string[]): Generator<string> {
    yield this.start(differences.flatMap(keysIn), sides);
    const { shown, summary } = this.style.isBrief
      ? statusChanges(differences)
      : { shown: differences };
    yield* this.tests(shown.filter(isOfPairedTest));
    yield* this.sections(
      shown.filter((each) => !isOfPairedTest(each)),
      Infinity,
    );
    if (summary) yield `\n${this.line(summary)}`;
  }

  /** The same for two tests or requests of one recording. */
  *ofSpans(differences: Difference[], times: TimeChange[], sides: string[]): Generator<string> {
    const most = this.style.isBrief ? ROWS_SHOWN : Infinity;
    yield this.start([...differences.flatMap(keysIn), ...times.map(({ name }) => name)], sides);
    if (differences.length === 0) yield `\n${this.line("the recorded calls are the same")}`;
    yield* this.sections(differences, most);
    if (times.length > 0) yield this.heading("own time");
    for (const { name, a, b } of times.slice(0, most))
      yield this.line(`  ${this.method(name, 0, `: ${formatTime(a)} -> ${formatTime(b)}`)}`);
    yield* this.more(times.length - most);
  }

  private start(keys: string[], sides: string[]): string {
    for (const labels of this.labels) labels.expect(keys);
    return this.line(`--- ${sides[0]}`, RED) + this.line(`+++ ${sides[1]}`, GREEN);
  }

  /** `most` is how many rows each list may have. */
  private *sections(differences: Difference[], most: number): Generator<string> {
    // Named calls stand before the other counts, since a query more says more than a getter does.
    const headings = ["", ...ONE_SIDED, NAMED_CALLS, ...differences.map(sectionOf)];
    for (const heading of new Set(headings)) {
      const rows = differences.filter((each) => sectionOf(each) === heading);
      const limit = heading === "" ? Infinity : most;
      if (heading !== "" && rows.length > 0) yield this.heading(heading);
      for (const row of rows.slice(0, limit)) yield* this.describe([row], heading === "");
      yield* this.more(rows.length - limit);
    }
  }

  private *more(count: number): Generator<string> {
    if (count > 0) yield this.line(`  and ${count} more, which --all shows`);
  }

  private *tests(differences: OfTest[]): Generator<string> {
    for (const { tests, alike } of groupTests(differences)) {
      yield "\n";
      for (const { name, change } of tests) yield this.line(`test ${name}${change}`, BOLD);
      for (const each of alike) yield* this.describe(each, false);
      if (alike.length === 0) yield this.line("the recorded calls are the same");
    }
  }

  /** Describes one difference, or several that are alike. */
  private *describe(alike: Difference[], isHeading: boolean): Generator<string> {
    const [difference] = alike;
    if (difference.type === "parted") yield* this.parting(alike as Parted[], isHeading);
    else if (difference.type === "unpaired") {
      const what = "test" in difference ? difference.test : titleOf(difference.thread);
      yield this.onSide(difference.side === "a" ? 0 : 1, what);
    } else if (difference.type !== "status") yield this.countChange(difference);
  }

  private *parting(alike: Parted[], isHeading: boolean): Generator<string> {
    const [threads, ...others] = new Set(
      alike.map(({ threadA, threadB }) =>
        [...new Set([titleOf(threadA), titleOf(threadB)])].join(" / "),
      ),
    );
    const calls = rangeOf(alike.map((each) => each.calls));
    const times = rangeOf(alike.map((each) => each.times ?? 1));
    const again = times === "1" ? "" : `, ${times} times in all`;
    const where = others.length > 0 ? "several threads" : threads;
    const text = `${where}: the calls part after ${calls} ${calls === "1" ? "call" : "calls"}${again}`;
    yield isHeading ? this.heading(text) : this.line(text);

    const [{ stack, a, b }] = alike;
    const framesAt = (level: number) => alike.map((each) => each.stack.at(-1 - level));
    let common = 0;
    while (common < stack.length && new Set(framesAt(common)).size === 1) common++;
    if (common > FRAMES_SHOWN) {
      const outer = rangeOf(alike.map((each) => each.stack.length - FRAMES_SHOWN));
      yield this.line(`  in ${outer} outer calls`);
    } else yield* this.choice("in", framesAt(common));
    for (const key of stack.slice(stack.length - Math.min(common, FRAMES_SHOWN)))
      yield this.line(`  in ${this.method(key, 0)}`);
    const ended = alike.map(({ after }) => after);
    yield* this.choice("after", ended);
    yield [a, b].map((step, side) => this.onSide(side, this.step(step, side))).join("");
  }

  /** A line such as `in T.a(), T.b(), T.c() or 2 more`, unless none of the tests has a method there. */
  private *choice(word: string, keys: (string | undefined)[]): Generator<string> {
    const distinct = [...new Set(keys)];
    if (distinct.length === 1) {
      if (keys[0] !== undefined) yield this.line(`  ${word} ${this.method(keys[0], 0)}`);
      return;
    }
    const names = distinct
      .slice(0, CHOICES_SHOWN)
      .map((key) => (key === undefined ? "no call" : this.labels[0].of(key)));
    const more = distinct.length - names.length;
    const last = more > 0 ? `${more} more` : names.pop();
    yield this.line(`  ${word} ${names.join(", ")} or ${last}`);
  }

  private step(step: Step, side: number): string {
    if (step.e === "enter") return `calls ${this.method(step.name, side)}`;
    if (step.e === "end") return "ends";
    if (step.threw === true) return "throws";
    return step.threw
      ? `throws ${this.style.raw ? step.threw : simpleName(step.threw)}`
      : "returns";
  }

  private countChange({ type, name, a, b }: CountChange): string {
    const side = type === "added" ? 1 : 0;
    const text = this.method(name, side, `: ${a} -> ${b}`);
    return type === "changed" ? this.line(`  ${text}`) : this.onSide(side, text);
  }

  private method(key: string, side: number, note = ""): string {
    const place = this.style.withLines && this.lines[side].placeOf(key);
    const labels = this.labels[side];
    if (isNamed(key) && this.style.isBrief && !this.style.raw)
      return cutMiddle(labels.of(key), NAMED_WIDTH) + note;
    return place ? `${labels.beside(key, place)}${note}  ${place}` : labels.of(key) + note;
  }

  private onSide(side: number, text: string): string {
    return side === 0 ? this.line(`- ${text}`, RED) : this.line(`+ ${text}`, GREEN);
  }

  private heading(text: string): string {
    return `\n${this.line(text, BOLD)}`;
  }

  private line(text: string, code?: number): string {
    return this.style.colour && code
      ? `\x1b[${code}m${printable(text)}\x1b[0m\n`
      : `${printable(text)}\n`;
  }
}

/** `3`, or `3 to 5`. */
function rangeOf(numbers: number[]): string {
  const least = numbers.reduce((x, y) => Math.min(x, y));
  const most = numbers.reduce((x, y) => Math.max(x, y));
  return least === most ? `${least}` : `${least} to ${most}`;
}

function isOfPairedTest(difference: Difference): difference is OfTest {
  return "test" in difference && difference.type !== "unpaired";
}

/** The heading that a difference stands under. Empty for threads that part, which are their own. */
function sectionOf(difference: Difference): string {
  if (difference.type === "unpaired") return ONE_SIDED["test" in difference ? 0 : 1];
  if (difference.type === "parted" || difference.type === "status") return "";
  return isNamed(difference.name) ? NAMED_CALLS : `methods ${difference.type}`;
}

function keysIn(difference: Difference): string[] {
  if (difference.type === "unpaired" || difference.type === "status") return [];
  if (difference.type !== "parted") return [difference.name];
  const entered = [difference.a, difference.b].flatMap((step) =>
    step.e === "enter" ? step.name : [],
  );
  return difference.stack.slice(-FRAMES_SHOWN).concat(entered, difference.after ?? []);
}
