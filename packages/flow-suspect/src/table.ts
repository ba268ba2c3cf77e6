import { tableOf } from "flow-cli/internal";
import { Labels, type Lines } from "flow-format";
import type { Suspect } from "./index.js";

/** The rows as a table for people. `lines` is what the ranking was given. */
export function table(rows: Suspect[], lines: Lines): Iterable<string> {
  const labels = new Labels(false, lines).expect(rows.map(({ name }) => name));
  const nameOf = ({ name }: Suspect): string => {
    const place = lines.placeOf(name);
    return place ? labels.beside(name, place) : labels.of(name);
  };
  return tableOf(rows, [
    { header: "score", holds: "numbers", cell: ({ score }) => score.toFixed(2) },
    { header: "group", holds: "numbers", cell: ({ group }) => group },
    { header: "failed", holds: "numbers", cell: ({ failed }) => failed },
    { header: "passed", holds: "numbers", cell: ({ passed }) => passed },
    { header: "name", holds: "names", cell: nameOf },
    { header: "place", holds: "names", cell: ({ name }) => lines.placeOf(name) },
    { header: "why", holds: "names", cell: ({ why }) => why },
  ]);
}
