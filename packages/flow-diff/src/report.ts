import { Labels, type Lines, printable, simpleName } from "flow-format";
import type { CountChange } from "./counts.js";
import type { Difference, Parting, Step, ThreadName } from "./index.js";

/** The frames shown of a stack, from the innermost. */
const FRAMES_SHOWN = 30;

const RED = 31;
const GREEN = 32;
const BOLD = 1;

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
    let section = "";
    for (const difference of differences) {
      if (difference.type === "parted") {
        const threads = new Set([title(difference.threadA), title(difference.threadB)]);
        yield* this.parting([...threads].join(" / "), difference);
        continue;
      }
      if (section !== difference.type) {
        section = difference.type;
        yield this.heading(
          section === "unpaired" ? "threads on one side only" : `methods ${section}`,
        );
      }
      if (difference.type === "unpaired")
        yield this.onSide(difference.side === "a" ? 0 : 1, title(difference.thread));
      else yield this.countChange(difference);
    }
  }

  private *parting(where: string, { calls, times, stack, a, b }: Parting): Generator<string> {
    const again = times ? `, ${times} times in all` : "";
    yield this.heading(
      `${where}: the calls part after ${calls} ${calls === 1 ? "call" : "calls"}${again}`,
    );
    if (stack.length > FRAMES_SHOWN)
      yield this.line(`  in ${stack.length - FRAMES_SHOWN} outer calls`);
    for (const key of stack.slice(-FRAMES_SHOWN)) yield this.line(`  in ${this.method(key, 0)}`);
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

function title({ label, name }: ThreadName): string {
  return name ? `${name} (${label})` : label;
}

function keysIn(difference: Difference): string[] {
  if (difference.type === "unpaired") return [];
  if (difference.type !== "parted") return [difference.name];
  const entered = [difference.a, difference.b].flatMap((step) =>
    step.e === "enter" ? step.name : [],
  );
  return difference.stack.slice(-FRAMES_SHOWN).concat(entered);
}
