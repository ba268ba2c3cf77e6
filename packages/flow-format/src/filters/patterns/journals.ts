import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Names } from "../../files/ids/names.js";
import { type Extent, extentsByFile } from "../../files/methods/line-holders.js";
import { Lines } from "../../files/methods/lines.js";
import { readLinesFile } from "../../files/methods/source.js";
import { type Journal, readJournal } from "../../files/recording/journal.js";
import { LINES_FILE } from "../../files/recording/layout.js";

/** The journals and lines of the inputs. Few patterns need them, so they are read when asked for. */
export class Journals {
  private readonly known = new Set<string>();
  private readonly unread: string[] = [];
  private readonly journals: Journal[] = [];
  private readonly allLines = new Lines();
  private located = 0;
  private taken = 0;

  add({ origin: { directory, file } }: Names): void {
    const path = directory ?? (file === undefined ? undefined : dirname(file));
    if (path === undefined || this.known.has(path)) return;
    this.known.add(path);
    this.unread.push(path);
  }

  all(): Journal[] {
    for (const directory of this.unread.splice(0)) {
      const journal = readJournal(directory);
      if (journal) this.journals.push(journal);
    }
    return this.journals;
  }

  lines(): Lines {
    for (const { file, extras } of this.all().slice(this.located)) {
      if (extras?.includes("lines")) this.allLines.load(join(dirname(file), LINES_FILE));
    }
    this.located = this.journals.length;
    return this.allLines;
  }

  /** The functions of each file of each process that has been added since the last time. */
  *newFiles(): Generator<[file: string, extents: Extent[]]> {
    const journals = this.all().slice(this.taken);
    this.taken += journals.length;
    for (const { file, extras } of journals) {
      const path = join(dirname(file), LINES_FILE);
      if (extras?.includes("lines") && existsSync(path)) yield* extentsByFile(readLinesFile(path));
    }
  }
}
