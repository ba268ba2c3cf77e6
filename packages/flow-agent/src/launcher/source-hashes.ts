import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Lines, readJournal, type Warn } from "flow-format";
import { LINES_FILE, type LinesRow, sourceHash, toJson } from "flow-format/internal";
import { textOf } from "./project/directories.js";

/** Adds to each recording's lines which version of each source ran, so that a diff can be held to it. */
export function hashSources(recordings: string[], warn?: Warn): void {
  const hashes = new Map<string, string>();
  try {
    for (const directory of recordings) {
      const { end, epoch = Infinity } = readJournal(directory) ?? {};
      if (end === "limit" || end === "error") continue;
      const lines = new Lines();
      lines.load(join(directory, LINES_FILE));
      const files = new Set(Array.from(lines.entries(), ([, { file }]) => file ?? ""));
      const rows = [...files].flatMap((path): LinesRow[] => {
        const stats = statSync(path, { throwIfNoEntry: false });
        // One that was saved during the run may not be what ran.
        if (!stats?.isFile() || stats.mtimeMs > epoch) return [];
        const hash = hashes.get(path) ?? sourceHash(textOf(path));
        hashes.set(path, hash);
        return [{ file: path, path, hash }];
      });
      const text = rows.map((row) => `${toJson(row)}\n`).join("");
      if (text !== "") appendFileSync(join(directory, LINES_FILE), text);
    }
  } catch (error) {
    warn?.(`the hashes of source files were not saved: ${(error as Error).message}`);
  }
}
