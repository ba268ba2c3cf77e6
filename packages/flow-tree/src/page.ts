import { Labels, Methods, perNames, printable, type Thread } from "flow-format";
import type { Line } from "./folder.js";

/** Deeper calls show their depth as a number, or the indentation alone could take gigabytes. */
const MAX_INDENT = 100;

export interface PageOptions {
  /** Show keys instead of readable signatures. */
  raw?: boolean | undefined;
  /** Use ANSI colours. */
  colour?: boolean | undefined;
}

/** Lays out lines under their threads' headings. */
export class Page {
  private text = "";
  private thread: Thread | undefined;
  private readonly started = new WeakSet<Thread>();
  private readonly methods = new Methods();
  private readonly labels: Labels;
  private readonly shown = new Map<number, string>();

  readonly numbersOf = perNames((names) => {
    this.labels.expect(Array.from(names.entries(), ([key]) => key));
    return this.methods.numbersOf(names);
  });

  constructor(private readonly options: PageOptions) {
    this.labels = new Labels(options.raw);
  }

  get length(): number {
    return this.text.length;
  }

  add(thread: Thread, { depth, method, repeats, ending }: Line): void {
    if (thread !== this.thread) this.addHeading(thread);
    const label = this.shown.get(method) ?? printable(this.labels.of(this.methods.keys[method]));
    this.shown.set(method, label);
    const indent = "  ".repeat(Math.min(depth, MAX_INDENT) + 1);
    const level = depth > MAX_INDENT ? `[${depth}] ` : "";
    const times = repeats > 1 ? ` ${this.paint(`×${repeats}`, 36)}` : "";
    const mark = ending === "returned" ? "" : ` ${this.paint("(never returned)", 33)}`;
    this.text += `${indent}${level}${ending === "reminder" ? "↑ " : ""}${label}${times}${mark}\n`;
  }

  take(): string[] {
    const { text } = this;
    this.text = "";
    return text === "" ? [] : [text];
  }

  private addHeading(thread: Thread): void {
    const title = thread.name ? `${thread.name} (${thread.label})` : thread.label;
    const continued = this.started.has(thread) ? ", continued" : "";
    this.text += `${this.thread ? "\n" : ""}${this.paint(printable(title), 1)}${continued}\n`;
    this.thread = thread;
    this.started.add(thread);
  }

  private paint(text: string, code: number): string {
    return this.options.colour ? `\x1b[${code}m${text}\x1b[0m` : text;
  }
}
