import { printable } from "flow-format/internal";
import { isTerminal, STDOUT } from "./output.js";

const GAP = "  ";

/** The width of a table that goes to a file or a pipe, unless `COLUMNS` gives one. */
const DEFAULT_WIDTH = 200;

/** A table is wider than the screen sooner than a column is cut to less. */
const MIN_CUT_WIDTH = 24;

export interface Column<Row> {
  header: string;
  /** A column that no row has a cell for is left out. */
  cell(row: Row): string | number | undefined;
  /** Numbers stand at the right. Names stand at the left, and are cut if the table is too wide. Words are never cut. */
  holds: "numbers" | "words" | "names";
}

/** The lines of aligned columns under a header. There are none if there is no row. */
export function* tableOf<Row>(
  rows: readonly Row[],
  given: readonly Column<Row>[],
  width = widthOfStdout(),
): Generator<string> {
  if (rows.length === 0) return;
  const columns = given.filter(({ cell }) => rows.some((row) => cell(row) !== undefined));
  const lines = [
    columns.map(({ header }) => header),
    ...rows.map((row) => columns.map(({ cell }) => printable(String(cell(row) ?? "")))),
  ];
  const widths = columns.map((_, index) =>
    lines.reduce((most, cells) => Math.max(most, lengthOf(cells[index])), 0),
  );
  const names = [...columns.keys()].filter((index) => columns[index].holds === "names");
  const total = (): number => widths.reduce((sum, each) => sum + GAP.length + each, -GAP.length);
  for (let excess = total() - width; excess > 0 && names.length > 0; excess--) {
    const widest = names.reduce((a, b) => (widths[b] > widths[a] ? b : a));
    if (widths[widest] <= MIN_CUT_WIDTH) break;
    widths[widest]--;
  }
  for (const cells of lines) {
    const padded = cells.map((whole, index) => {
      const text = cutMiddle(whole, widths[index]);
      const padding = " ".repeat(widths[index] - lengthOf(text));
      return columns[index].holds === "numbers" ? padding + text : text + padding;
    });
    yield `${padded.join(GAP).trimEnd()}\n`;
  }
}

function widthOfStdout(): number {
  const columns = Number(process.env.COLUMNS) || (isTerminal(STDOUT) && process.stdout.columns);
  return columns || DEFAULT_WIDTH;
}

function lengthOf(text: string): number {
  return /[\ud800-\udfff]/.test(text) ? [...text].length : text.length;
}

/** Takes out the middle, since names differ most at their ends: a query's condition, a test's title. */
export function cutMiddle(text: string, width: number): string {
  if (lengthOf(text) <= width) return text;
  const characters = [...text];
  const head = Math.floor(width * 0.4);
  return [...characters.slice(0, head), "…", ...characters.slice(head + 1 - width)].join("");
}
