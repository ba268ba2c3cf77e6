import { withRoom } from "./arrays.js";
import { fileOfMark, MarkKind } from "./kinds.js";

/** A mark as a file holds it. */
export interface StoredMark {
  kind: number;
  a: number;
  b: number;
  c: number;
  text: string | undefined;
}

/** A block's length and checksum. */
export const BLOCK_HEADER = 8;
export const MAX_BLOCK = 1 << 20;

/** The most that a mark takes, apart from its text's bytes. */
export const MARK_OVERHEAD = 32;

/** In place of a text's length. */
const NO_TEXT = 0;
const SAME_TEXT = 1;
const TEXT = 2;

/** A writer ends a block once it is this long. */
const FULL_BLOCK = 1 << 16;

/**
 * Writes one mark, and returns the position after it. `text` is UTF-8, or `true` for that of the
 * block's last mark that has one. It calls no built-in, so it can run among a program's globals.
 */
export function putMark(
  bytes: Uint8Array,
  position: number,
  kind: number,
  a: number,
  b: number,
  c: number,
  text?: Uint8Array | true,
): number {
  bytes[position] = kind;
  let at = putNumber(bytes, putNumber(bytes, putNumber(bytes, position + 1, a), b), c);
  if (text === undefined || text === true) return putNumber(bytes, at, text ? SAME_TEXT : NO_TEXT);
  at = putNumber(bytes, at, TEXT + text.length);
  for (let i = 0; i < text.length; i++) bytes[at++] = text[i];
  return at;
}

/** Unsigned LEB128, up to 2^53. */
function putNumber(bytes: Uint8Array, position: number, value: number): number {
  let at = position;
  let rest = value;
  for (; rest > 0x7f; rest = (rest - (rest & 0x7f)) / 0x80) bytes[at++] = (rest & 0x7f) | 0x80;
  bytes[at] = rest;
  return at + 1;
}

/** Whole marks as a block, ready to be appended to a file. */
export function sealBlock(marks: Uint8Array): Uint8Array {
  const block = new Uint8Array(BLOCK_HEADER + marks.length);
  block.set(marks, BLOCK_HEADER);
  const header = new DataView(block.buffer);
  header.setUint32(0, marks.length, true);
  header.setInt32(4, checksum(marks), true);
  return block;
}

/** 32-bit FNV-1a. `before` is that of the bytes that these follow. */
export function checksum(bytes: Uint8Array, before = 0x811c9dc5): number {
  let hash = before | 0;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash;
}

/** The marks of a block whose checksum is right. */
export function* marksIn(bytes: Buffer): Generator<StoredMark> {
  let at = 0;
  let last: string | undefined;
  const number = (): number => {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 0x80) {
      value += (bytes[at] & 0x7f) * scale;
      if (bytes[at++] < 0x80) break;
    }
    return value;
  };
  while (at < bytes.length) {
    const kind = bytes[at++];
    const a = number();
    const b = number();
    const c = number();
    const size = number();
    if (size >= TEXT) {
      last = bytes.toString("utf8", at, at + size - TEXT);
      at += size - TEXT;
    }
    yield { kind, a, b, c, text: size === NO_TEXT ? undefined : last };
  }
}

/**
 * Sorts marks, none of which refers to an earlier one's text, into those of throws, the thread's
 * others, and those of spans. Their bytes are only copied, which is far cheaper than `marksIn`.
 */
export function sortMarks(bytes: Uint8Array): Uint8Array[] {
  const groups = [0, 1, 2].map(() => new Uint8Array(bytes.length));
  const lengths = [0, 0, 0];
  // Marks of one group that follow each other are copied at once.
  let [from, last] = [0, 1];
  const copy = (to: number): void => {
    if (to - from > 64) groups[last].set(bytes.subarray(from, to), lengths[last]);
    else for (let at = from; at < to; at++) groups[last][lengths[last] + at - from] = bytes[at];
    lengths[last] += to - from;
    from = to;
  };
  const { length } = bytes;
  for (let end = 0; end < length; ) {
    const kind = bytes[end];
    const index = kind === MarkKind.threw ? 0 : fileOfMark(kind) === "spans" ? 2 : 1;
    if (index !== last) copy(end);
    last = index;
    end++;
    for (let numbers = 0; numbers < 3; ) if (!(bytes[end++] & 0x80)) numbers++;
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = bytes[end++];
      size |= (byte & 0x7f) << shift;
    }
    if (size > TEXT) end += size - TEXT;
  }
  copy(length);
  return groups.map((group, i) => group.subarray(0, lengths[i]));
}

/** Gathers marks into blocks, and hands each to `save`. */
export class BlockWriter {
  private bytes = new Uint8Array(0);
  private length = 0;
  private lastText: string | undefined;

  constructor(private readonly save: (block: Uint8Array) => void) {}

  add(kind: number, a: number, b: number, c: number, text?: string): void {
    const stored = text === undefined ? undefined : text === this.lastText || Buffer.from(text);
    const size = MARK_OVERHEAD + (typeof stored === "object" ? stored.length : 0);
    this.bytes = withRoom(this.bytes, this.length + size);
    this.length = putMark(this.bytes, this.length, kind, a, b, c, stored);
    this.lastText = text ?? this.lastText;
    if (this.length >= FULL_BLOCK) this.flush();
  }

  flush(): void {
    if (this.length > 0) this.save(sealBlock(this.bytes.subarray(0, this.length)));
    this.length = 0;
    this.lastText = undefined;
  }
}
