import { parseKey } from "../../files/methods/keys.js";
import { spellings } from "../../files/methods/labels.js";
import { type Extent, innermostAt } from "../../files/methods/line-holders.js";

/** The line of a pattern such as `Cart.java:31`. It is told of the functions of each file that fits. */
export class LinePattern {
  /** Says so, where a function was taken that may not hold the line. */
  guess: string | undefined;

  /** Each holder's line and key. Processes may have run different versions of the file. */
  private readonly holders = new Set<string>();
  private before: Extent | undefined;
  private after: Extent | undefined;

  constructor(private readonly line: number) {}

  learn(extents: Extent[]): void {
    const { line: at } = this;
    let holders = innermostAt(extents, at);
    if (holders.length === 0) {
      // A class file has no line for a method's head, which is most often just above its code.
      holders = extents.filter(
        ({ key, line, lastLine }) => line === at + 1 && lastLine && parseKey(key).parameters,
      );
      if (holders[0]) this.guess = `is taken for the head of ${describe(holders[0])}`;
    }
    for (const { key, line } of holders) this.holders.add(`${line} ${key}`);
    for (const each of extents) {
      if (each.line < at && endOf(each) > endOf(this.before)) this.before = each;
      if (each.line > at && each.line < (this.after?.line ?? Infinity)) this.after = each;
    }
  }

  /** Takes a function of a file that fits. */
  matches(key: string, line: number | undefined): boolean {
    return line === this.line || this.holders.has(`${line} ${key}`);
  }

  /** Why nothing matched. Undefined if no file is known to fit. */
  hint(): string | undefined {
    const nearest = [this.before, this.after].filter((each) => each !== undefined);
    if (nearest.length === 0) return undefined;
    const reason = nearest.some(({ lastLine }) => lastLine)
      ? "no recorded function holds that line"
      : "the recording has only each function's first line, so give that, or record again";
    return `${reason}; near it: ${nearest.map(describe).join(" and ")}`;
  }
}

const endOf = (extent: Extent | undefined): number => extent?.lastLine ?? extent?.line ?? 0;

function describe({ key, line, lastLine = line }: Extent): string {
  const lines = lastLine > line ? `lines ${line} to ${lastLine}` : `line ${line}`;
  return `${spellings(key)[0]} at ${lines}`;
}
