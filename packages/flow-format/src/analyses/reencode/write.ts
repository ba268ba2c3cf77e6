import { appendFileSync, copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { FlowError } from "../../bytes/errors.js";
import type { Batch, Thread } from "../../events/thread.js";
import type { Input } from "../../events/traces.js";
import type { Names } from "../../files/ids/names.js";
import {
  IDS_FILE,
  INDEX_FILE,
  isDirectory,
  JOURNAL_FILE,
  listRecording,
  PACK_FILE,
} from "../../files/recording/layout.js";
import { SizeLimit } from "../../files/recording/size-limit.js";
import { unpackExtras } from "../../files/recording/unpack.js";
import { Selection } from "../../filters/selection.js";
import { inTraceOrder } from "../../filters/trace-order.js";
import { correctJournals } from "./copied-journal.js";
import { NewExtras } from "./new-extras.js";
import { reencode, type WriteOptions } from "./reencode.js";

/** Re-encodes a trace of one thread as binary. Each chunk is valid until the next is asked for. */
export async function* writeTrace(
  input: Input,
  options: WriteOptions = {},
): AsyncGenerator<Uint8Array> {
  let first: Thread | undefined;
  for await (const [thread, bytes] of reencode(input, inTraceOrder(options, false))) {
    first ??= thread;
    if (thread !== first) {
      throw new FlowError(
        `${thread.file}: a trace holds one thread, but here are ${first.label} and ${thread.label}; write a whole recording with --out`,
      );
    }
    yield bytes;
  }
}

/**
 * Re-encodes the input as a binary recording in `directory`, which must be empty. Returns the label
 * that each thread has there, with the one that it had.
 */
export async function writeRecording(
  input: Input,
  directory: string,
  options: WriteOptions = {},
): Promise<Map<string, string>> {
  const paths = new OutputPaths(directory);
  const recording = typeof input === "string" && isDirectory(input) ? input : undefined;
  // A mark's place does not depend on IDs or formats, so a whole recording's are only copied.
  const isWhole = recording !== undefined && !new Selection(options.filter).filtersCalls;
  const extras = isWhole
    ? undefined
    : new NewExtras((thread) => paths.idsBeside(thread), !options.sync);
  const isDirectoryOfSeveral =
    recording !== undefined && listRecording(recording).processes.length > 0;
  const sizes = new SizeLimit(options.to, options.compress && (await import("node:zlib")));
  const finish = (names: Names): void => {
    const target = paths.release(names);
    const source = names.origin.directory;
    const { files = [], traces = [] } = source === undefined ? {} : listRecording(source);
    const copied = extras
      ? files.filter((name) => name === JOURNAL_FILE)
      : files.slice(traces.length).filter((name) => name !== PACK_FILE && name !== INDEX_FILE);
    for (const name of copied) {
      if (name !== IDS_FILE) copyFileSync(join(source as string, name), join(target, name));
    }
    if (files.includes(PACK_FILE)) unpackExtras(source as string, target, !extras);
    extras?.finish(target, names);
    sizes.finish(
      names,
      target,
      !isDirectoryOfSeveral && paths.count === 1,
      !extras && files.includes(PACK_FILE) && !options.filter?.thread?.length,
    );
  };
  const onNames = (names: Names): void => {
    if (names.origin.directory === undefined) return;
    // A directory's traces come together, so a run of many processes keeps one mapping at a time.
    for (const earlier of paths.open()) if (earlier.origin.directory !== undefined) finish(earlier);
    paths.expect(names);
  };
  const reading = inTraceOrder({ ...options, ...extras?.options, onNames }, !isWhole);
  const onBatch = (batch: Batch): void => extras?.add(batch, paths.fileOf(batch.thread));
  for await (const [thread, bytes] of reencode(input, reading, onBatch, sizes.noteCall)) {
    appendFileSync(paths.fileOf(thread) + (options.compress ? ".flow.gz" : ".flow"), bytes);
  }
  for (const names of paths.open()) finish(names);
  if (recording !== undefined) correctJournals(recording, directory);
  return paths.labels;
}

/** Gives each process a directory and each thread a file. A label in a stream may be any text. */
class OutputPaths {
  readonly labels = new Map<string, string>();
  private readonly scopes = new Map<Names, string>();
  private readonly taken = new Set<string>();
  private readonly files = new WeakMap<Thread, string>();
  /** The stems of the threads that could not keep their own, by scope and label. */
  private readonly spares = new Map<string, string>();
  private spareNumber = 1;

  constructor(private readonly root: string) {}

  expect(names: Names): void {
    this.scopeOf(names);
  }

  /** How many processes there have been. */
  get count(): number {
    return this.taken.size;
  }

  /** The processes that have not been released. */
  open(): Names[] {
    return [...this.scopes.keys()];
  }

  /** Lets go of a process that has no more threads, and returns its directory. */
  release(names: Names): string {
    const directory = join(this.root, this.scopeOf(names));
    this.scopes.delete(names);
    return directory;
  }

  fileOf(thread: Thread): string {
    let file = this.files.get(thread);
    if (file === undefined) {
      const scope = this.scopeOf(thread.names);
      file = join(this.root, scope, this.stemOf(scope, thread.label));
      this.files.set(thread, file);
    }
    return file;
  }

  /** The ID of each label's thread, in the process of a thread. A link may name it before it is met. */
  idsBeside({ names }: Thread): (label: string) => number {
    const scope = this.scopeOf(names);
    return (label) => Number(this.stemOf(scope, label).slice("thread-".length));
  }

  private stemOf(scope: string, label: string): string {
    let stem = /(?:^|\/)(thread-\d{1,19})$/.exec(label)?.[1];
    if (!stem || (this.labels.get(scope + stem) ?? label) !== label) {
      stem = this.spares.get(`${scope} ${label}`);
      if (stem) return stem;
      while (!stem || this.labels.has(scope + stem)) stem = `thread-${this.spareNumber++}`;
      this.spares.set(`${scope} ${label}`, stem);
    }
    this.labels.set(scope + stem, label);
    return stem;
  }

  private scopeOf(names: Names): string {
    let scope = this.scopes.get(names);
    if (scope === undefined) {
      const { taken } = this;
      const isFree = (text: string): boolean => /^(process-\d+\/)*$/.test(text) && !taken.has(text);
      scope = names.origin.scope;
      for (let number = 2; !isFree(scope); number++) scope = `process-${number}/`;
      this.scopes.set(names, scope);
      taken.add(scope);
      mkdirSync(join(this.root, scope), { recursive: true });
    }
    return scope;
  }
}
