import { FlowError } from "flow-format";
import { MALFORMED, MAX_LINE, NOT_UTF8, RESUME_SUFFIX } from "flow-format/internal";

const TOO_LONG = `the row is longer than ${MAX_LINE} characters`;

const EXPECTED = 'expected {"count":N,"name":"…"}, or a count, a tab and a name';
const NO_NAMES = "this row has an ID and no name; run flow-count with --ids";
const GROUPED = "this row is not a method's; run flow-count without --by";

/** Parses the count rows of one file, a line at a time, and adds them up by name. */
export class RowParser {
  /** The line where the current row starts. */
  private line = 0;

  private linesSeen = 0;
  /** A JSON row that is not complete yet, as jq prints them without -c. */
  private open = "";

  constructor(
    private readonly totals: Map<string, number>,
    private readonly file: string,
  ) {}

  take(text: string): void {
    const problem = this.takeLine(text);
    if (problem) throw this.error(problem);
  }

  /** The error for a line that is too long to be taken. */
  nextIsTooLong(): FlowError {
    if (this.open === "") this.line = this.linesSeen + 1;
    return this.error(TOO_LONG);
  }

  end(): void {
    if (this.open !== "") throw this.error("the last row is incomplete");
  }

  private error(problem: string): FlowError {
    return new FlowError(`${this.file}:${this.line}: ${problem}`);
  }

  /** Returns the problem with the row, if it has one. */
  private takeLine(text: string): string | undefined {
    this.linesSeen++;
    if (this.open === "") this.line = this.linesSeen;
    if (this.open.length + text.length > MAX_LINE) return TOO_LONG;
    const row = text.trim();
    if (this.open === "" && /^(#[^\t]*)?$/.test(row)) return undefined;
    if (row.includes("\0")) return "this is not text; pipe a trace through flow-count first";
    if (row.includes(MALFORMED)) return NOT_UTF8;
    if (this.open === "" && row[0] !== "{") return this.takeTsv(row);
    this.open += `${row}\n`;
    return row.endsWith("}") ? this.takeJson() : undefined;
  }

  private takeJson(): string | undefined {
    let row: Record<string, unknown>;
    try {
      row = JSON.parse(this.open);
    } catch {
      return EXPECTED;
    }
    this.open = "";
    if ("e" in row) return "this is an event, not a count; pipe it through flow-count first";
    if ("methods" in row || "caller" in row || "status" in row) return GROUPED;
    if (typeof row.name !== "string") return "method" in row ? NO_NAMES : EXPECTED;
    const problem = this.add(row.name, row.count);
    return (
      problem ?? ("resumes" in row ? this.add(row.name + RESUME_SUFFIX, row.resumes) : undefined)
    );
  }

  private takeTsv(row: string): string | undefined {
    const [count, name, ...rest] = row.split("\t").map(unquote);
    if (rest.length > 0) return `${GROUPED}, or with no more columns`;
    if (count.toLowerCase() === "count" && name?.toLowerCase() === "name") return undefined;
    if (name === undefined || !/^\d+(\.0+)?$/.test(count))
      return `${EXPECTED}, not: ${row.slice(0, 60)}`;
    return /^\d+$/.test(name) ? NO_NAMES : this.add(name, Number(count));
  }

  private add(name: string, count: unknown): string | undefined {
    if (name === "" || typeof count !== "number") return EXPECTED;
    const total = (this.totals.get(name) ?? 0) + count;
    if (count < 0 || !Number.isSafeInteger(count) || !Number.isSafeInteger(total)) {
      return `a count must be a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`;
    }
    this.totals.set(name, total);
    return undefined;
  }
}

/** Spreadsheets quote fields when they save, and flow-count puts `'` before a would-be formula. */
function unquote(field: string): string {
  const text = field.trim();
  const cell = /^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
  return cell.replace(/^'(?='* *([=+-]|@(?![\w.~-]+\/)))/, "");
}
