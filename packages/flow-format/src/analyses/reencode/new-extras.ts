import { appendFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Extra } from "../../bytes/kinds.js";
import { MARKS } from "../../bytes/kinds.js";
import { toJson } from "../../bytes/text/escape.js";
import { MarksWriter } from "../../events/marks/writer.js";
import type { Batch, Thread } from "../../events/thread.js";
import type { Names } from "../../files/ids/names.js";
import { Lines } from "../../files/methods/lines.js";
import { type JournalLine, readJournal } from "../../files/recording/journal.js";
import { JOURNAL_FILE, LINES_FILE } from "../../files/recording/layout.js";
import type { ReadOptions } from "../../filters/options.js";

/** The marks and lines of a recording that is being written from events. */
export class NewExtras {
  private readonly lines = new Lines();
  private readonly writers = new Map<string, MarksWriter>();

  /** What the reading must be given. */
  readonly options: ReadOptions = {
    marks: MARKS,
    lines: this.lines,
  };

  /** `idsBeside` gives the new IDs of the threads in a thread's process. */
  constructor(
    private readonly idsBeside: (thread: Thread) => (label: string) => number,
    private readonly keepsLinks: boolean,
  ) {}

  /** `trace` is the path of the thread's new trace, without its suffix. */
  add(batch: Batch, trace: string): void {
    const directory = resolve(dirname(trace));
    const writer =
      this.writers.get(directory) ?? new MarksWriter(directory, this.idsBeside(batch.thread));
    this.writers.set(directory, writer);
    writer.add(batch, trace);
  }

  /** Writes one process's lines, and says in its journal what it has. */
  finish(directory: string, names: Names): void {
    const writer = this.writers.get(resolve(directory));
    writer?.end();
    const rows = [...names.entries()].flatMap(([name]) => {
      const source = this.lines.sourceIn(names, name);
      return source ? `${toJson({ name, ...source })}\n` : [];
    });
    if (rows.length > 0) writeFileSync(join(directory, LINES_FILE), rows.join(""));

    const earlier = readJournal(directory);
    // The marks of a later release's extras were passed over, so the journal must not list those.
    const known = earlier?.extras?.filter(
      (extra) =>
        extra === "lines" || MARKS.includes(extra) || (extra === "async" && this.keepsLinks),
    );
    const extras = new Set<Extra>([...(known ?? []), ...(writer?.extras ?? [])]);
    if (rows.length > 0) extras.add("lines");
    if (extras.size === 0 && !earlier?.extras?.length) return;
    // These take the place of a copied journal's own, whose epoch and size no longer hold.
    const lines: JournalLine[] = [
      { type: "marks", extras: [...extras], interval: earlier?.interval },
    ];
    const reason = earlier ? earlier.end : "exit";
    if (reason) lines.push({ type: "end", reason });
    appendFileSync(
      join(directory, JOURNAL_FILE),
      lines.map((line) => `${toJson(line)}\n`).join(""),
    );
  }
}
