import { MAX_ID } from "../../bytes/binary/events.js";

/** Four ASCII characters as one little-endian word. */
function word(text: string): number {
  return Buffer.from(text).readInt32LE(0);
}

const OPEN = word('{"e"');
const ENTE = word(':"en');
const TER = word('ter"');
const EXI = word(':"ex');
const XIT = word('xit"');
const THREAD = [word(',"th'), word("read"), word('d":"')];
const DEPTH = [word(',"de'), word('pth"')];
const NAME = [word(',"na'), word('me":')];
const METHOD = [word(',"me'), word("thod"), word('od":')];

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COLON = 0x3a;
const CLOSE = 0x7d;

/** Zero bytes that must follow the text, so that a comparison never reads past the buffer. */
export const PADDING = 16;

/**
 * Recognizes an event exactly as the agents, flow-cat and `jq -c` write it, without allocating.
 * That is many times faster than JSON.parse, which takes whatever this does not.
 */
export class CompactLine {
  isEnter = false;
  /** -1 where the event has no `method`. */
  id = -1;
  /** The text between each field's quotes; the start is 0 where the event has no such field. */
  threadStart = 0;
  threadEnd = 0;
  nameStart = 0;
  nameEnd = 0;

  private number = 0;

  /** Returns the position after the event at `start`, or -1. */
  parse(view: DataView, start: number): number {
    if (view.getInt32(start, true) !== OPEN) return -1;
    const kind = view.getInt32(start + 4, true);
    let at = start + 11;
    this.isEnter = kind === ENTE;
    if (this.isEnter ? view.getInt32(++at - 4, true) !== TER : kind !== EXI) return -1;
    if (!this.isEnter && view.getInt32(start + 7, true) !== XIT) return -1;
    this.threadStart = 0;
    this.nameStart = 0;
    this.id = -1;
    if (view.getUint8(at) === CLOSE) return at + 1;
    if (has(view, at, THREAD) && view.getInt32(at + 7, true) === THREAD[2]) {
      this.threadStart = at + 11;
      this.threadEnd = endOfString(view, at + 11);
      if (this.threadEnd < 0) return -1;
      at = this.threadEnd + 1;
    }
    if (has(view, at, DEPTH) && view.getUint8(at + 8) === COLON) {
      at = this.readNumber(view, at + 9);
      if (at < 0) return -1;
    }
    if (has(view, at, NAME) && view.getUint8(at + 8) === QUOTE) {
      this.nameStart = at + 9;
      this.nameEnd = endOfString(view, at + 9);
      if (this.nameEnd < 0) return -1;
      at = this.nameEnd + 1;
    }
    if (has(view, at, METHOD) && view.getInt32(at + 6, true) === METHOD[2]) {
      at = this.readNumber(view, at + 10);
      if (at < 0) return -1;
      this.id = this.number;
    }
    return view.getUint8(at) === CLOSE ? at + 1 : -1;
  }

  private readNumber(view: DataView, start: number): number {
    let value = 0;
    let at = start;
    for (let digit = view.getUint8(at) - 48; digit >>> 0 < 10; digit = view.getUint8(++at) - 48) {
      value = value * 10 + digit;
    }
    this.number = value | 0;
    return at === start || value > MAX_ID ? -1 : at;
  }
}

function has(view: DataView, at: number, words: number[]): boolean {
  return view.getInt32(at, true) === words[0] && view.getInt32(at + 4, true) === words[1];
}

/** The position of the closing quote, or -1 if a control character or the padding comes first. */
function endOfString(view: DataView, start: number): number {
  for (let at = start; ; at++) {
    // Four bytes at a time, while none is a backslash or below "#", as a quote and controls are.
    for (; ; at += 4) {
      const bytes = view.getInt32(at, true);
      const slashes = bytes ^ 0x5c5c5c5c;
      const stops = ((bytes - 0x23232323) & ~bytes) | ((slashes - 0x01010101) & ~slashes);
      if (stops & 0x80808080) {
        at += (31 - Math.clz32(stops & 0x80808080 & -(stops & 0x80808080))) >> 3;
        break;
      }
    }
    const byte = view.getUint8(at);
    if (byte === QUOTE) return at;
    if (byte < 0x20) return -1;
    if (byte === BACKSLASH) at++;
  }
}

/** Whether `view` holds the bytes of `known` from `start` to `end`. */
export function equalsAt(view: DataView, start: number, end: number, known: DataView): boolean {
  const length = end - start;
  if (length !== known.byteLength) return false;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    if (view.getInt32(start + at, true) !== known.getInt32(at, true)) return false;
  }
  for (; at < length; at++) if (view.getUint8(start + at) !== known.getUint8(at)) return false;
  return true;
}
