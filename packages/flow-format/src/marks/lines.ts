import { existsSync } from "node:fs";
import type { Warn } from "../errors.js";
import { linesOf } from "../text/lines.js";

/** What `lines.jsonl` says about a method. */
export interface Source {
  file?: string | undefined;
  line?: number | undefined;
  /** What to show in place of `<anonymous>`, such as `it("adds")`. */
  label?: string | undefined;
  /** A name within its module that, unlike its key's, holds when other functions are added. */
  identity?: string | undefined;
  /** A tool made it, and not the program's author. */
  generated?: true | undefined;
  /** It is recorded under an interface that inherits it, so the program's source does not have it. */
  inherited?: true | undefined;
}

/** A row of `lines.jsonl`: a method, or the place where the launcher found a file. */
export type LinesRow = ({ name: string } & Source) | { file: string; path: string };

/** Where methods are in the source, by key. A reading fills it as it meets each process. */
export class Lines {
  private readonly sources = new Map<string, Source>();
  private readonly loaded = new Set<string>();

  get size(): number {
    return this.sources.size;
  }

  get(key: string): Source | undefined {
    return this.sources.get(key);
  }

  entries(): IterableIterator<[string, Source]> {
    return this.sources.entries();
  }

  /** `path:line`, as a terminal or an editor opens it. */
  placeOf(key: string): string | undefined {
    const { file, line } = this.get(key) ?? {};
    return file && (line === undefined ? file : `${file}:${line}`);
  }

  /** Takes the fields of a {@link Source} from a row or an event, if it has any. */
  add(key: string, fields: Record<string, unknown>): void {
    const text = (value: unknown): string | undefined =>
      typeof value === "string" ? value : undefined;
    const source: Source = {
      file: text(fields.file),
      line: Number.isInteger(fields.line) ? (fields.line as number) : undefined,
      label: text(fields.label),
      identity: text(fields.identity),
      generated: fields.generated === true || undefined,
      inherited: fields.inherited === true || undefined,
    };
    if (source.file ?? source.label ?? source.identity ?? source.generated ?? source.inherited) {
      this.sources.set(key, source);
    }
  }

  /** Reads a `lines.jsonl`, once. A row that is damaged is left out, with a warning. */
  load(file: string, warn?: Warn): void {
    if (this.loaded.has(file) || !existsSync(file)) return;
    this.loaded.add(file);
    const paths = new Map<string | undefined, string>();
    let [number, damaged] = [0, 0];
    for (const text of linesOf(file)) {
      number++;
      if (/^\s*(#|$)/.test(text)) continue;
      const row = parseRow(text);
      if (typeof row?.name === "string") this.add(row.name, row);
      else if (typeof row?.file === "string" && typeof row.path === "string")
        paths.set(row.file, row.path);
      else damaged ||= number;
    }
    for (const source of this.sources.values()) source.file = paths.get(source.file) ?? source.file;
    if (damaged) warn?.(`${file}:${damaged}: not a method's place; such rows are left out`);
  }
}

function parseRow(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
