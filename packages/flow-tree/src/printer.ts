import { type Context, Labels, type Lines, Methods, type Thread } from "flow-format";
import {
  durationOf,
  formatSampled,
  formatTime,
  hasFailed,
  headingOf,
  IdMap,
  isMeasured,
  isWait,
  perNames,
  printable,
  SPAN_KINDS,
  simpleName,
  statusOf,
  titleOf,
} from "flow-format/internal";
import { type Heading, Headings } from "./headings.js";
import type { Line } from "./repeat-folder.js";

/** Deeper calls show their depth as a number, or the indentation alone could take gigabytes. */
const MAX_INDENT = 100;

const TIME_WIDTH = 8;

const [BOLD, DIM, RED, YELLOW, CYAN] = [1, 2, 31, 33, 36];

export interface PrinterOptions {
  /** Show keys instead of readable signatures. */
  raw?: boolean | undefined;
  /** Add each method's `path:line`. */
  withLines?: boolean | undefined;
  /** Start each line with how long its call took. */
  time?: boolean | undefined;
  /** Use ANSI colours. */
  colour?: boolean | undefined;
}

const indentOf = (level: number): string => "  ".repeat(Math.min(level, MAX_INDENT) + 1);

/** Lays out lines under their threads' headings. */
export class Printer {
  private text = "";
  private thread: Thread | undefined;
  private readonly headings = new Headings();
  /** How many headings the last line was under. */
  private under = 0;
  /** The last line's spans, and how many they are. Most lines share them with the one before. */
  private owners: Context | undefined;
  private spanCount = 0;
  private interval: number | undefined;
  private readonly started = new WeakSet<Thread>();
  /** Numbers each key, and with `withLines` each of its places: an edit may have moved it. */
  private readonly methods = new Methods();
  private readonly numbered: { key: string; place: string | undefined; isWait: boolean }[] = [];
  private readonly labels: Labels;
  private readonly shown = new Map<number, [label: string, place: string]>();

  readonly numbersOf = perNames((names) => {
    const { labels, lines, options } = this;
    labels.expect(Array.from(names.entries(), ([key]) => lines.keyIn(names, key)));
    return new IdMap((id) => {
      const key = names.of(id);
      const place = options.withLines ? lines.placeOf(names.recorded(id), names) : undefined;
      const number = this.methods.add(place ? `${key}\n${place}` : key);
      this.numbered[number] = { key, place, isWait: isWait(key) };
      return number;
    });
  });

  readonly isWait = (method: number): boolean => this.numbered[method].isWait;

  constructor(
    private readonly options: PrinterOptions,
    private readonly lines: Lines,
  ) {
    this.labels = new Labels(options.raw, lines);
  }

  get length(): number {
    return this.text.length;
  }

  /** Takes how often a process read its clock. The longest interval counts. */
  addInterval(interval: number | undefined): void {
    if (interval) this.interval = Math.max(interval, this.interval ?? 0);
  }

  add(thread: Thread, line: Line): void {
    const { depth, method, repeats, ending, threw, time, owners, isReminder } = line;
    if (isReminder && ending === "returned" && !threw && !this.options.time) return;
    if (line.isWait && !isMeasured(time ?? 0, this.interval)) return;
    if (thread !== this.thread) this.addThreadHeading(thread);
    const [label, place] = this.describe(method);
    if (owners !== this.owners) {
      this.owners = owners;
      this.spanCount = SPAN_KINDS.filter((kind) => owners[kind]).length;
    }
    const under = this.spanCount;
    if (!isReminder && under + this.under > 0) {
      for (const heading of this.headings.before(owners, depth)) this.addSpanHeading(heading);
      this.under = under;
    }
    const took = this.options.time && time !== undefined ? formatSampled(time, this.interval) : "";
    const indent = this.timeColumn(took) + indentOf(depth + under);
    const level = depth + under > MAX_INDENT ? `[${depth}] ` : "";
    let notes = repeats > 1 ? ` ${this.paint(`×${repeats}`, CYAN)}` : "";
    if (line.task) notes += ` ${this.paint(`(${printable(line.task)})`, CYAN)}`;
    if (threw) notes += ` ${this.paint(`(threw${this.classOf(threw)})`, RED)}`;
    if (ending === "open") notes += ` ${this.paint("(never returned)", YELLOW)}`;
    this.text += `${indent}${level}${isReminder ? "↑ " : ""}${label}${notes}${place}\n`;
  }

  take(): string[] {
    const { text } = this;
    this.text = "";
    return text === "" ? [] : [text];
  }

  private describe(method: number): [label: string, place: string] {
    let shown = this.shown.get(method);
    if (!shown) {
      const { key, place } = this.numbered[method];
      const label = place ? this.labels.beside(key, place) : this.labels.of(key);
      shown = [printable(label), place ? `  ${this.paint(printable(place), DIM)}` : ""];
      this.shown.set(method, shown);
    }
    return shown;
  }

  private timeColumn(text: string): string {
    if (!this.options.time) return "";
    return text.startsWith("<")
      ? this.paint(text.padStart(TIME_WIDTH), DIM)
      : text.padStart(TIME_WIDTH);
  }

  private classOf(threw: string | true): string {
    return threw === true ? "" : ` ${printable(this.options.raw ? threw : simpleName(threw))}`;
  }

  private addSpanHeading({ kind, span, level, isContinued }: Heading): void {
    const title = headingOf(kind, span);
    const result = this.paint(`(${printable(statusOf(span))})`, hasFailed(span) ? RED : DIM);
    const rest = isContinued ? ", continued" : ` ${result}`;
    const duration = isContinued ? undefined : durationOf(span);
    const took = duration === undefined ? "" : formatTime(duration);
    this.text += `${this.timeColumn(took)}${indentOf(level)}${this.paint(printable(title), BOLD)}${rest}\n`;
  }

  private addThreadHeading(thread: Thread): void {
    const title = titleOf(thread);
    const continued = this.started.has(thread) ? ", continued" : "";
    this.text += `${this.thread ? "\n" : ""}${this.paint(printable(title), BOLD)}${continued}\n`;
    this.thread = thread;
    this.headings.reset();
    this.started.add(thread);
  }

  private paint(text: string, code: number): string {
    return this.options.colour ? `\x1b[${code}m${text}\x1b[0m` : text;
  }
}
