import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Mapping } from "../ids/mapping.js";
import { type Names, perNames } from "../ids/names.js";
import { IDS_FILE, listRecording } from "./layout.js";
import { repack } from "./repack.js";

/** A single process may grow by this much: the headers of a dozen gzip files. */
const SLACK = 256;

/** Gzip makes no trace longer than this any larger, to speak of. */
const SHORT_TRACE = 1 << 12;

/** Writes each process's mapping, and keeps a recording that is re-encoded from growing. */
export class SizeLimit {
  /** The bytes that the processes so far have lost. */
  private saved = 0;
  private readonly calledIn = perNames(() => new Set<string>());

  /** `zlib` is given if the traces are compressed. */
  constructor(
    private readonly to: Mapping | undefined,
    private readonly zlib: typeof import("node:zlib") | undefined,
  ) {}

  readonly noteCall = (names: Names, key: string): void => {
    this.calledIn(names).add(key);
  };

  /** Is called when all the other files of a process are in `place`. `isUnpacked` if they are all of a pack's. */
  finish(names: Names, place: string, isOnlyProcess: boolean, isUnpacked: boolean): void {
    const source = names.origin.directory;
    const before = source === undefined ? Infinity : sizeOfProcess(source);
    const limit = this.saved + before + (isOnlyProcess ? SLACK : 0);
    // With neither new IDs nor compression, unpacking is what was asked for.
    if (source !== undefined && isUnpacked && (this.to ?? this.zlib)) {
      const after = sizeOfProcess(place) + sizeOf(join(source, IDS_FILE));
      if (after > limit) repack(source, place, this.zlib);
    }
    let room = limit - sizeOfProcess(place);
    let text = "";
    for (const mapping of this.mappings(names, isOnlyProcess)) {
      text = mapping.toString();
      if (Buffer.byteLength(text) <= room) break;
    }
    if (Buffer.byteLength(text) > room) room += this.inflateShortTraces(place);
    if (text !== "") writeFileSync(join(place, IDS_FILE), text);
    if (source !== undefined) this.saved = room - Buffer.byteLength(text);
  }

  /** The mappings that its new traces can be read with, each smaller than the one before. */
  private *mappings(names: Names, isOnlyProcess: boolean): Generator<Mapping> {
    const { to } = this;
    const own = [...names.entries()];
    const mappingOf = (entries: Iterable<[string, number]>): Mapping => {
      const mapping = new Mapping();
      for (const [key, id] of entries) mapping.add(key, id);
      return mapping;
    };
    if (!to) return yield mappingOf(own);

    // Methods that were never called stay on record, even where the new mapping lacks them.
    const completed = (mapping: Mapping): Mapping => {
      for (const [key] of own) mapping.assign(key);
      return mapping;
    };
    const newIdsOf = (keys: Iterable<string>): [string, number][] =>
      [...keys]
        .map((key): [string, number] => [key, to.idOf(key) ?? -1])
        .filter(([, id]) => id >= 0)
        .sort((a, b) => a[1] - b[1]);
    if (isOnlyProcess) yield completed(mappingOf(to.entries()));
    yield completed(mappingOf(newIdsOf(own.map(([key]) => key))));

    // No trace has the ID of a method that was not called, so it can take the shortest that is free.
    const shortest = mappingOf(newIdsOf(this.calledIn(names)));
    let free = 0;
    for (const [key] of own) {
      while (shortest.keyOf(free) !== undefined) free++;
      if (shortest.idOf(key) === undefined) shortest.add(key, free);
    }
    yield shortest;
  }

  /** Stores plainly the traces that gzip has made larger, and returns the bytes that this saves. */
  private inflateShortTraces(place: string): number {
    const { zlib } = this;
    if (!zlib) return 0;
    let saved = 0;
    for (const name of listRecording(place).traces) {
      const file = join(place, name);
      if (statSync(file).size > SHORT_TRACE) continue;
      const compressed = readFileSync(file);
      const plain = zlib.gunzipSync(compressed);
      if (plain.length >= compressed.length) continue;
      writeFileSync(file.replace(/\.gz$/, ""), plain);
      rmSync(file);
      saved += compressed.length - plain.length;
    }
    return saved;
  }
}

function sizeOfProcess(directory: string): number {
  const { files } = listRecording(directory);
  return files.reduce((sum, name) => sum + sizeOf(join(directory, name)), 0);
}

function sizeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}
