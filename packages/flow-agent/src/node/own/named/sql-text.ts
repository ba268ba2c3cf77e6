import { finishKey, isSpace, MAX_KEY } from "./key-text.js";

const PREFIX = "sql#";

/** Twice a key, so that a row that fits in one can be seen to repeat. */
const ROOM = 2 * MAX_KEY + 2;

/** The key of a statement while it is written. It folds spaces and lists, and drops what does not fit. */
export class SqlText {
  private text = PREFIX;
  private hasSpace = false;
  /** Where the parentheses that are open start. */
  private readonly opens: number[] = [];

  get length(): number {
    return this.text.length;
  }

  /** The last character that is not a space. */
  get last(): string {
    return this.text[this.text.length - 1];
  }

  space(): void {
    this.hasSpace = this.text.length > PREFIX.length;
  }

  copy(source: string, start: number, end: number): void {
    for (let i = start; i < end && this.text.length < ROOM; i++) {
      if (isSpace(source.charCodeAt(i))) this.space();
      else this.put(source[i]);
    }
  }

  /** Writes a `?`, unless it goes on a list: `?, ?` becomes `?`. */
  value(): void {
    if (this.text.length >= ROOM || (this.last === "?" && !this.hasSpace)) return;
    if (!this.dropComma(this.text.length, "?")) this.put("?");
  }

  open(): void {
    if (this.text.length >= ROOM) return;
    this.put("(");
    this.opens.push(this.text.length - 1);
  }

  /** A row that repeats is dropped: `(?, now()), (?, now())` becomes `(?, now())`. */
  close(): void {
    if (this.text.length >= ROOM) return;
    this.put(")");
    const start = this.opens.pop();
    const row = start === undefined ? "" : this.text.slice(start);
    if (start !== undefined && row.includes("?")) this.dropComma(start, row);
  }

  /** The key. With `length`, all after so much of it is one `?`. */
  key(length?: number): string {
    if (length !== undefined && length < ROOM) {
      this.hasSpace = length < this.text.length ? this.text[length] === " " : this.hasSpace;
      this.text = this.text.slice(0, length);
      this.value();
    }
    return finishKey(this.text === PREFIX ? `${PREFIX}<empty>` : this.text);
  }

  private put(char: string): void {
    this.text += this.hasSpace ? ` ${char}` : char;
    this.hasSpace = false;
  }

  /** If `item` and a comma come before `end`, goes back to just after that item. */
  private dropComma(end: number, item: string): boolean {
    const comma = this.beforeSpace(end) - 1;
    const itemEnd = this.beforeSpace(comma);
    if (this.text[comma] !== "," || !this.text.endsWith(item, itemEnd)) return false;
    this.text = this.text.slice(0, itemEnd);
    this.hasSpace = false;
    return true;
  }

  private beforeSpace(end: number): number {
    return this.text[end - 1] === " " ? end - 1 : end;
  }
}
