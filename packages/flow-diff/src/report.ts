import { Labels, type Lines, printable, simpleName, titleOf } from "flow-format";
import type { CountChange } from "./counts.js";
import type { Difference, Parting, Step } from "./index.js";

/** The frames shown of a stack, from the innermost. */
const FRAMES_SHOWN = 30;

const RED = 31;
const GREEN = 32;
const BOLD = 1;

type OfTest = Extract<Difference, { test: string }>;

export interface Style {
  raw: boolean;
  colour: boolean;
  withLines: boolean;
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

  *of(differences: Difference[], sides: [string, string]): Generator<string> {
    for (const labels of this.labels) labels.expect(differences.flatMap(keysIn));
    yield this.line(`--- ${sides[0]}`, RED) + this.line(`+++ ${sides[1]}`, GREEN);
    yield* this.tests(differences.filter(isOfPairedTest));
    let section = "";
    for (const difference of differences.filter((each) => !isOfPairedTest(each))) {
      const heading = sectionOf(difference);
      if (heading !== section && heading !== "") yield this.heading(heading);
      section = heading;
      yield* this.describe(difference, section === "");
    }
  }

  /** One fault often fails many tests in the same way, and those share one description. */
  private *tests(differences: OfTest[]): Generator<string> {
    const tests: { name: string; change: string; text: string }[] = [];
    for (const difference of differences) {
      const { test: name, type } = difference;
      const change = type === "status" ? `: ${difference.a} -> ${difference.b}` : "";
      if (change || name !== tests.at(-1)?.name) tests.push({ name, change, text: "" });
      tests[tests.length - 1].text += [...this.describe(difference, false)].join("");
    }
    const groups = new Map<string, { headings: string; text: string }>();
    for (const { name, change, text } of tests) {
      const group = groups.get(change + text) ?? { headings: "", text };
      group.headings += this.line(`test ${name}${change}`, BOLD);
      groups.set(change + text, group);
    }
    for (const { headings, text } of groups.values()) {
      yield `\n${headings}${text || this.line("the recorded calls are the same")}`;
    }
  }

  private *describe(difference: Difference, isHeading: boolean): Generator<string> {
    if (difference.type === "parted") yield* this.parting(difference, isHeading);
    else if (difference.type === "unpaired") {
      const what = "test" in difference ? difference.test : titleOf(difference.thread);
      yield this.onSide(difference.side === "a" ? 0 : 1, what);
    } else if (difference.type !== "status") yield this.countChange(difference);
  }

  private *parting(parted: Extract<Difference, Parting>, isHeading: boolean): Generator<string> {
    const { threadA, threadB, calls, times, stack, after, a, b } = parted;
    const threads = [...new Set([titleOf(threadA), titleOf(threadB)])].join(" / ");
    const again = times ? `, ${times} times in all` : "";
    const text = `${threads}: the calls part after ${calls} ${calls === 1 ? "call" : "calls"}${again}`;
    yield isHeading ? this.heading(text) : this.line(text);
    if (stack.length > FRAMES_SHOWN)
      yield this.line(`  in ${stack.length - FRAMES_SHOWN} outer calls`);
    for (const key of stack.slice(-FRAMES_SHOWN)) yield this.line(`  in ${this.method(key, 0)}`);
    if (after) yield this.line(`  after ${this.method(after, 0)}`);
    yield [a, b].map((step, side) => this.onSide(side, this.step(step, side))).join("");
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

function isOfPairedTest(difference: Difference): difference is OfTest {
  return "test" in difference && difference.type !== "unpaired";
}

/** The heading that a difference stands under. Empty for threads that part, which are their own. */
function sectionOf(difference: Difference): string {
  if (difference.type === "unpaired")
    return `${"test" in difference ? "tests" : "threads"} on one side only`;
  return difference.type === "parted" ? "" : `methods ${difference.type}`;
}

function keysIn(difference: Difference): string[] {
  if (difference.type === "unpaired" || difference.type === "status") return [];
  if (difference.type !== "parted") return [difference.name];
  const entered = [difference.a, difference.b].flatMap((step) =>
    step.e === "enter" ? step.name : [],
  );
  return difference.stack.slice(-FRAMES_SHOWN).concat(entered, difference.after ?? []);
}
