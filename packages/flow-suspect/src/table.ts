import { tableOf } from "flow-cli/internal";
import { Labels, type Lines, parseKey } from "flow-format";
import type { Suspect } from "./index.js";

/** The rows as a table for people. `lines` is what the ranking was given. */
export function table(rows: Suspect[], lines: Lines): Iterable<string> {
  const labels = new Labels(false, lines).expect(rows.map(({ name }) => name));
  const nameOf = ({ name }: Suspect): string => {
    const place = lines.placeOf(name);
    return place ? labels.beside(name, place) : labels.of(name);
  };
  // A JVM method has its class in its name, and the path would leave no room for the reason.
  const placeOf = ({ name }: Suspect): string | undefined =>
    parseKey(name).parameters ? lines.placeOf(name)?.replace(/.*\//, "") : lines.placeOf(name);
  return tableOf(rows, [
    { header: "score", holds: "numbers", cell: ({ score }) => score.toFixed(2) },
    { header: "group", holds: "numbers", cell: ({ group }) => group },
    { header: "failed", holds: "numbers", cell: ({ failed }) => failed },
    { header: "passed", holds: "numbers", cell: ({ passed }) => passed },
    { header: "name", holds: "names", cell: nameOf },
    { header: "place", holds: "names", cell: placeOf },
    { header: "why", holds: "names", cell: ({ why }) => why },
  ]);
}
