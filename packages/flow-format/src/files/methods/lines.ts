import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Warn } from "../../bytes/errors.js";
import type { Names } from "../ids/names.js";
import { LINES_FILE, listRecording } from "../recording/layout.js";
import { FunctionKeys } from "./function-keys.js";
import { agreed, isSame, NO_SOURCE, readLinesFile, type Source, sourceFrom } from "./source.js";

export type { Source };

/** A row of `lines.jsonl`: a method, or the place where the launcher found a file. */
export type LinesRow = ({ name: string } & Source) | { file: string; path: string; hash?: string };

/** A process's sources, where they differ from the first that were seen for their keys. */
type Changes = Map<string, Source>;

/**
 * Where methods are in the source, by key. A reading fills it as it meets each process. Processes
 * may have run different versions of a file, so `get` has only what they agree on, and `sourceIn`
 * has a process's own.
 */
export class Lines {
  private readonly firsts = new Map<string, Source>();
  private readonly merged = new Map<string, Source>();
  /** The keys that were called. Their places are those in the processes that called them. */
  private readonly called = new Set<string>();

  /** Null for a process that was recorded without lines. */
  private readonly byDirectory = new Map<string, Changes | null>();
  private readonly byNames = new WeakMap<Names, Changes | null>();
  private readonly ofEvents = new WeakMap<Names, Map<string, Source>>();
  private readonly watched = new WeakSet<Names>();
  private readonly loaded = new Set<string>();
  private latest: Changes = new Map();
  private functionKeys: FunctionKeys | undefined;

  /**
   * @internal For views that show labels, and before the reading: makes its keys stand for one function each.
   * An anonymous function that an edit has renumbered then has the same key in every process.
   */
  followEdits(): this {
    this.functionKeys ??= new FunctionKeys();
    return this;
  }

  get size(): number {
    return this.merged.size;
  }

  get(key: string): Source | undefined {
    return this.merged.get(key);
  }

  entries(): IterableIterator<[string, Source]> {
    return this.merged.entries();
  }

  /** `path:line`, as a terminal or an editor opens it. With `names`, which is internal, in that process. */
  placeOf(key: string, names?: Names): string | undefined {
    const { file, line } = (names ? this.sourceIn(names, key) : this.get(key)) ?? {};
    return file && (line === undefined ? file : `${file}:${line}`);
  }

  /** @internal What one process says about a key of its own mapping. */
  sourceIn(names: Names, key: string): Source | undefined {
    const changes = this.changesOf(names);
    const ofEvents = this.ofEvents.get(names)?.get(key);
    let source = changes === null ? undefined : (changes?.get(key) ?? this.firsts.get(key));
    // Events that say nothing take nothing from another process.
    if (ofEvents && (ofEvents !== NO_SOURCE || changes === undefined)) source = ofEvents;
    return source === NO_SOURCE ? undefined : source;
  }

  /** @internal The key under which the reading gives a key of one process's mapping. */
  keyIn(names: Names, key: string): string {
    return this.functionKeys?.of(key, this.sourceIn(names, key)) ?? key;
  }

  /** Takes the fields of a {@link Source} from a row or an event, if it has any. */
  add(key: string, fields: Record<string, unknown>): void {
    const source = sourceFrom(fields);
    if (source === NO_SOURCE) return;
    this.firsts.set(key, source);
    this.merged.set(this.functionKeys?.of(key, source) ?? key, source);
  }

  /** Reads a `lines.jsonl`, once. A row that is damaged is left out, with a warning. */
  load(file: string, warn?: Warn): void {
    if (this.loaded.has(file) || !existsSync(file)) return;
    this.loaded.add(file);
    const changes: Changes = new Map();
    for (const [key, source] of readLinesFile(file, warn)) {
      const first = this.firsts.get(key);
      if (!first) this.firsts.set(key, source);
      else if (!isSame(first, source)) changes.set(key, source);
      this.merge(key, source);
    }
    // All the processes after an edit differ from the first in the same way.
    const isRepeat =
      changes.size === this.latest.size &&
      [...changes].every(([key, source]) => isSame(source, this.latest.get(key) ?? NO_SOURCE));
    if (!isRepeat) this.latest = changes;
    this.byDirectory.set(resolve(dirname(file)), this.latest);
  }

  /** @internal Reads the lines beside a mapping, and those of its recording's other processes. */
  loadBeside(ids: string, warn?: Warn): void {
    const directory = dirname(ids);
    if (!existsSync(join(directory, LINES_FILE))) return;
    for (const place of ["", ...listRecording(directory).processes])
      this.load(join(directory, place, LINES_FILE), warn);
  }

  /** @internal Notes that the process in a directory has no lines, unless they are loaded. */
  noteAbsence(directory: string): void {
    if (!this.byDirectory.has(resolve(directory))) this.byDirectory.set(resolve(directory), null);
  }

  /** @internal Takes the fields of a process's first entry for a key. */
  addEvent(names: Names, key: string, fields: Record<string, unknown>): void {
    const sources = this.ofEvents.get(names) ?? new Map<string, Source>();
    this.ofEvents.set(names, sources);
    if ((sources.get(key) ?? NO_SOURCE) !== NO_SOURCE) return;
    const source = sourceFrom(fields);
    sources.set(key, source);
    if (source !== NO_SOURCE) this.merge(key, source);
  }

  /** @internal Is told of a process before its calls are read, with the file that they are in. */
  watch(names: Names, trace: string): void {
    if (this.watched.has(names)) return;
    this.watched.add(names);
    const changes = this.byDirectory.get(resolve(dirname(trace)));
    if (changes) this.byNames.set(names, changes);
    names.onLookup = (key) => this.noteCall(names, key);
  }

  /** Undefined where its mapping is beside no process's lines. */
  private changesOf(names: Names): Changes | null | undefined {
    const { file } = names.origin;
    if (this.byNames.has(names) || file === undefined) return this.byNames.get(names);
    const changes = this.byDirectory.get(resolve(dirname(file)));
    if (changes !== undefined) this.byNames.set(names, changes);
    return changes;
  }

  private merge(ownKey: string, source: Source): void {
    const key = this.functionKeys?.of(ownKey, source) ?? ownKey;
    const known = this.merged.get(key);
    this.merged.set(key, known ? agreed(known, source) : source);
  }

  private noteCall(names: Names, ownKey: string): string {
    const key = this.keyIn(names, ownKey);
    const [known, own] = [this.merged.get(key), this.sourceIn(names, ownKey)];
    if (!known || !own) return key;
    const { file, line, lastLine } = this.called.has(key) ? agreed(known, own) : own;
    this.called.add(key);
    if (file !== known.file || line !== known.line || lastLine !== known.lastLine)
      this.merged.set(key, { ...known, file, line, lastLine });
    return key;
  }
}
