import { existsSync, fstatSync, realpathSync, renameSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Transform } from "node:stream";
import { withScratch } from "flow-cli";
import {
  byteStream,
  FlowError,
  type Input,
  listRecording,
  type Mapping,
  readIds,
  type Warn,
  type WriteOptions,
  writeRecording,
  writeTrace,
} from "flow-format";
import {
  clearRecording,
  isDirectory,
  isInUse,
  measureProcess,
  onFile,
  whileLocked,
} from "flow-format/internal";

export interface EncodeOptions {
  /** The new mapping, or its file. Without it, the IDs stay. */
  ids?: Mapping | string | undefined;
  /** The input's mapping, or its file, if that is not the `ids.properties` beside it. */
  from?: Mapping | string | undefined;
  compress?: "gzip" | undefined;
  warn?: Warn | undefined;
  onBytes?: ((count: number) => void) | undefined;
}

/** One thread's trace as binary. Each chunk is valid until the next is asked for. */
export function encode(input: Input, options: EncodeOptions = {}): AsyncGenerator<Uint8Array> {
  return writeTrace(input, writeOptions(options));
}

/** A stream from a trace's bytes, in any format, to binary. */
export function encodeStream(options: EncodeOptions = {}): Transform {
  return byteStream((input) => encode(input, options));
}

/** Writes a whole recording to `out`. A recording that is there is replaced, but only on success. */
export async function encodeRecording(
  input: Input,
  out: string,
  options: EncodeOptions = {},
): Promise<void> {
  const writing = writeOptions(options);
  if (input === "-") refuseStdinFrom(out);
  else if (typeof input === "string") refuseOverlap(input, out);
  if (existsSync(out) && !isDirectory(out)) throw new FlowError(`${out}: is not a directory`);
  await withScratch(join(nearestDirectory(out), ".flow-encode-"), async (scratch) => {
    await writeRecording(input, scratch, writing);
    whileLocked(out, () => {
      if (isInUse(out)) throw new FlowError(`${out}: a running program is recording there`);
      clearRecording(out);
      moveRecording(scratch, out);
    });
  });
}

function writeOptions({ ids, from, ...rest }: EncodeOptions): WriteOptions {
  return { ...rest, ids: from, to: typeof ids === "string" ? readIds(ids) : ids };
}

function refuseOverlap(input: string, out: string): void {
  const real = onFile(input, () => (isDirectory(input) ? input : dirname(realpathSync(input))));
  const source = realpathSync(real);
  const existing = nearestDirectory(out);
  const target = join(realpathSync(existing), relative(existing, out));
  const isPartOf = (outer: string, inner: string): boolean =>
    relative(outer, inner)
      .split(sep)
      .every((step) => /^(process-\d+)?$/.test(step));
  const isLooseFile = real !== input && measureProcess(source).traces === 0;
  if (!isLooseFile && (isPartOf(source, target) || isPartOf(target, source))) {
    throw overlap(out);
  }
}

function refuseStdinFrom(out: string): void {
  const stdin = fstatSync(0, { bigint: true });
  if (!stdin.isFile() || !isDirectory(out)) return;
  const { files, processes } = listRecording(out);
  for (const name of files) {
    const { dev, ino } = statSync(join(out, name), { bigint: true });
    if (dev === stdin.dev && ino === stdin.ino) throw overlap(out);
  }
  for (const name of processes) refuseStdinFrom(join(out, name));
}

function overlap(out: string): FlowError {
  return new FlowError(`${out}: would overwrite the input; choose another directory`);
}

/** `path` or its closest ancestor that exists: a place on the same file system, so renames work. */
function nearestDirectory(path: string): string {
  const absolute = resolve(path);
  return existsSync(absolute) ? absolute : nearestDirectory(dirname(absolute));
}

function moveRecording(from: string, to: string): void {
  const { files, processes } = listRecording(from);
  for (const name of files) renameSync(join(from, name), join(to, name));
  for (const name of processes) {
    if (existsSync(join(to, name))) moveRecording(join(from, name), join(to, name));
    else renameSync(join(from, name), join(to, name));
  }
}
