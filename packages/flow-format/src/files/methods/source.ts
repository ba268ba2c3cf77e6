import type { Warn } from "../../bytes/errors.js";
import { linesOf } from "../../bytes/text/lines.js";

/** What `lines.jsonl` says about a method. */
export interface Source {
  file?: string | undefined;
  line?: number | undefined;
  /** On the JVM, the last line that has code. */
  lastLine?: number | undefined;
  /** What to show in place of `<anonymous>`, such as `it("adds")`. */
  label?: string | undefined;
  /** A name within its module that, unlike its key's, holds when other functions are added. */
  identity?: string | undefined;
  /** A tool made it, and not the program's author. */
  generated?: true | undefined;
  /** It is recorded under an interface that inherits it, so the program's source does not have it. */
  inherited?: true | undefined;
  /** @internal The `sourceHash` of its file, when it was recorded. */
  hash?: string | undefined;
}

export const NO_SOURCE: Source = {};

const FIELDS = [
  "file",
  "line",
  "lastLine",
  "label",
  "identity",
  "generated",
  "inherited",
  "hash",
] as const;

/** The source in a row or an event, which is {@link NO_SOURCE} if it has none. */
export function sourceFrom(fields: Record<string, unknown>): Source {
  const text = (value: unknown): string | undefined =>
    typeof value === "string" ? value : undefined;
  const number = (value: unknown): number | undefined =>
    Number.isInteger(value) ? (value as number) : undefined;
  const source: Source = {
    file: text(fields.file),
    line: number(fields.line),
    lastLine: number(fields.lastLine),
    label: text(fields.label),
    identity: text(fields.identity),
    generated: fields.generated === true || undefined,
    inherited: fields.inherited === true || undefined,
    hash: text(fields.hash),
  };
  const { file, label, identity, generated, inherited } = source;
  return (file ?? label ?? identity ?? generated ?? inherited) ? source : NO_SOURCE;
}

export function isSame(a: Source, b: Source): boolean {
  return FIELDS.every((field) => a[field] === b[field]);
}

/** What is true of both. A file whose path was found for only one of them is the same file. */
export function agreed(a: Source, b: Source): Source {
  if (isSame(a, b)) return a;
  const both = <Field extends keyof Source>(field: Field): Source[Field] =>
    a[field] === b[field] ? a[field] : undefined;
  const file = `/${a.file}`.endsWith(`/${b.file}`)
    ? a.file
    : b.file?.endsWith(`/${a.file}`)
      ? b.file
      : undefined;
  return {
    file,
    line: file && both("line") ? a.line : undefined,
    lastLine: file && both("line") ? both("lastLine") : undefined,
    label: both("label"),
    identity: both("identity"),
    generated: both("generated"),
    inherited: both("inherited"),
    hash: both("hash"),
  };
}

/** The sources in one `lines.jsonl`, by key, with the paths that were found for their files. */
export function readLinesFile(file: string, warn?: Warn): Map<string, Source> {
  const sources = new Map<string, Source>();
  const paths = new Map<string | undefined, string>();
  const hashes = new Map<string | undefined, string>();
  let [number, damaged] = [0, 0];
  for (const text of linesOf(file)) {
    number++;
    if (/^\s*(#|$)/.test(text)) continue;
    const row = parseRow(text);
    if (typeof row?.name === "string") {
      const source = sourceFrom(row);
      if (source !== NO_SOURCE) sources.set(row.name, source);
    } else if (typeof row?.file === "string" && typeof row.path === "string") {
      paths.set(row.file, row.path);
      if (typeof row.hash === "string") hashes.set(row.path, row.hash);
    } else damaged ||= number;
  }
  for (const source of sources.values()) {
    source.file = paths.get(source.file) ?? source.file;
    source.hash ??= hashes.get(source.file);
  }
  if (damaged) warn?.(`${file}:${damaged}: not a method's place; such rows are left out`);
  return sources;
}

/** The `@resume` keys in one `lines.jsonl` that links join to their calls. Undefined if it is damaged. */
export function readJoinedKeys(file: string): Set<string> | undefined {
  const keys = new Set<string>();
  for (const text of linesOf(file)) {
    if (/^\s*(#|$)/.test(text)) continue;
    const row = parseRow(text);
    if (!row) return undefined;
    if (row.joined === true && typeof row.name === "string") keys.add(row.name);
  }
  return keys;
}

function parseRow(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
