import { type Column, tableOf } from "flow-cli/internal";
import { Labels, type Lines } from "flow-format";
import { formatTime, isNarrowing, isSpanKind } from "flow-format/internal";
import type { CountOptions, Row } from "./index.js";

/** Any row's fields. */
type Fields = {
  [Name in Row extends infer Each ? (Each extends Row ? keyof Each : never) : never]?:
    | string
    | number
    | undefined;
};

/** The rows as a table for people. `lines` is what the count was given. */
export function table(rows: Row[], options: CountOptions, lines: Lines): Iterable<string> {
  const { by = "method", filter, uncalled } = options;
  const isOfSpans = isSpanKind(by) || by === "route";
  const all: Fields[] = rows;
  const labels = new Labels(false, lines);
  const hasKeys = by === "method" || by === "edge";
  if (hasKeys) labels.expect(all.flatMap(keysIn));
  const dropsZeros = isNarrowing(filter) && !uncalled && !isOfSpans;
  const shown = dropsZeros ? all.filter(({ count, total }) => count || total) : all;

  const column = (
    field: keyof Fields,
    holds: Column<Fields>["holds"] = "numbers",
  ): Column<Fields> => ({
    header: field,
    holds,
    cell: (row) => row[field],
  });
  const time = (field: keyof Fields, header: string = field): Column<Fields> => ({
    header,
    holds: "numbers",
    cell: (row) => (row[field] === undefined ? undefined : formatTime(Number(row[field]))),
  });
  const name = (field: keyof Fields): Column<Fields> => ({
    header: field,
    holds: "names",
    cell(row) {
      const [key, place] = [row[field], placeOf(row)];
      if (!hasKeys || typeof key !== "string") return key;
      return place && lines.placeOf(key) === place ? labels.beside(key, place) : labels.of(key);
    },
  });
  return tableOf(shown, [
    ...(["count", "method", "methods", "called", "requests"] as const).map((field) =>
      column(field),
    ),
    ...(isOfSpans ? [time("total", "time")] : [time("self"), time("total"), time("wait")]),
    ...(["p50", "p95", "max"] as const).map((field) => time(field)),
    ...(["fastest", "slowest", "id"] as const).map((field) => column(field)),
    column("status", "words"),
    ...(["name", "caller", "callee"] as const).map(name),
    { header: "place", holds: "names", cell: placeOf },
  ]);
}

function keysIn({ name, caller, callee }: Fields): string[] {
  return [name, caller, callee].filter((key) => typeof key === "string");
}

function placeOf({ file, line }: Fields): string | undefined {
  return file === undefined ? undefined : `${file}${line === undefined ? "" : `:${line}`}`;
}
