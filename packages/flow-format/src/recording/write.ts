import { appendFileSync, copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Visitor, walk } from "../analysis/walk.js";
import { BinaryEncoder } from "../binary/encoder.js";
import { FlowError } from "../errors.js";
import { IdMap } from "../ids/id-map.js";
import { Mapping } from "../ids/mapping.js";
import { type Names, perNames } from "../ids/names.js";
import type { Input, ReadOptions } from "../read/options.js";
import { read } from "../read/read.js";
import type { Thread } from "../read/thread.js";
import { IDS_FILE, JOURNAL_FILE } from "./layout.js";

/** A gzip member holds this much, which makes the cost of starting a new one negligible. */
const MEMBER_SIZE = 1 << 20;

export interface WriteOptions extends ReadOptions {
  /** The new IDs. Without it, the IDs stay. */
  to?: Mapping | undefined;
  /** Add the called methods that `to` lacks to it. Without this, they are an error. */
  extend?: boolean | undefined;
  compress?: "gzip" | undefined;
}

/** Re-encodes a trace of one thread as binary. Each chunk is valid until the next is asked for. */
export async function* writeTrace(
  input: Input,
  options: WriteOptions = {},
): AsyncGenerator<Uint8Array> {
  const encoderFor = await encoders(options);
  let first: Thread | undefined;
  yield* walk(read([input], { ...options, exactIds: !options.to }), (thread) => {
    if (first) {
      throw new FlowError(
        `${thread.file}: a trace holds one thread, but here are ${first.label} and ${thread.label}; write a whole recording with --out`,
      );
    }
    first = thread;
    return encoderFor(thread);
  });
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
  const encoderFor = await encoders(options);
  const places = new Places(directory);
  const onNames = (names: Names): void => places.expect(names);
  const batches = read([input], { ...options, exactIds: !options.to, onNames });
  const pieces = walk<[string, Uint8Array]>(batches, (thread) => {
    const file = places.fileOf(thread) + (options.compress ? ".flow.gz" : ".flow");
    const encoder = encoderFor(thread);
    const toFile = (chunks: Iterable<Uint8Array> = []): [string, Uint8Array][] =>
      Array.from(chunks, (bytes) => [file, bytes]);
    return { visit: (events) => toFile(encoder.visit(events)), end: () => toFile(encoder.end?.()) };
  });
  for await (const [file, bytes] of pieces) appendFileSync(file, bytes);

  for (const [names, place] of places.directories) {
    const mapping = new Mapping();
    for (const [key, id] of (options.to ?? names).entries()) mapping.add(key, id);
    // Methods that were never called stay on record, even where the new mapping lacks them.
    for (const [key] of names.entries()) mapping.assign(key);
    if (mapping.size > 0) writeFileSync(join(place, IDS_FILE), mapping.toString());
    const source = names.origin.directory;
    if (source !== undefined && existsSync(join(source, JOURNAL_FILE))) {
      copyFileSync(join(source, JOURNAL_FILE), join(place, JOURNAL_FILE));
    }
  }
  return places.labels;
}

/** Gives each process a directory and each thread a file. A label in a stream may be any text. */
class Places {
  readonly directories = new Map<Names, string>();
  readonly labels = new Map<string, string>();
  private readonly scopes = new Map<Names, string>();
  private spareNumber = 1;

  constructor(private readonly root: string) {}

  expect(names: Names): void {
    if (names.origin.directory !== undefined) this.scopeOf(names);
  }

  fileOf({ names, label }: Thread): string {
    const scope = this.scopeOf(names);
    let stem = /(?:^|\/)(thread-\d{1,19})$/.exec(label)?.[1];
    while (!stem || this.labels.has(scope + stem)) stem = `thread-${this.spareNumber++}`;
    this.labels.set(scope + stem, label);
    return join(this.root, scope, stem);
  }

  private scopeOf(names: Names): string {
    let scope = this.scopes.get(names);
    if (scope === undefined) {
      const taken = new Set(this.scopes.values());
      const isFree = (text: string): boolean => /^(process-\d+\/)*$/.test(text) && !taken.has(text);
      scope = names.origin.scope;
      for (let number = 2; !isFree(scope); number++) scope = `process-${number}/`;
      this.scopes.set(names, scope);
      this.directories.set(names, join(this.root, scope));
      mkdirSync(join(this.root, scope), { recursive: true });
    }
    return scope;
  }
}

async function encoders(options: WriteOptions): Promise<(thread: Thread) => Visitor<Uint8Array>> {
  const { to, extend } = options;
  const zlib = options.compress && (await import("node:zlib"));
  const newIds = perNames((names) => {
    const newId = (id: number): number => {
      const key = names.of(id);
      const found = extend ? to?.assign(key) : to?.idOf(key);
      if (found !== undefined) return found;
      throw new FlowError(`${names.origin.subject}: ${key} is not in the new mapping`);
    };
    return to && new IdMap(newId);
  });
  return (thread) => {
    const encoder = new BinaryEncoder();
    const ids = newIds(thread.names);
    let waiting: Uint8Array[] = [];
    let size = 0;
    const pass = (bytes: Uint8Array, last: boolean): Uint8Array[] => {
      if (!zlib) return [bytes];
      waiting.push(bytes.slice());
      size += bytes.length;
      if (size < MEMBER_SIZE && !last) return [];
      const member = zlib.gzipSync(Buffer.concat(waiting));
      waiting = [];
      size = 0;
      return [member];
    };
    return {
      visit: (events) => pass(encoder.encode(events, ids), false),
      end: () => pass(encoder.end(), true),
    };
  };
}
