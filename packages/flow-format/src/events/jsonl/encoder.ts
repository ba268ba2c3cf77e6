import { withRoom } from "../../bytes/arrays.js";
import type { Events } from "../../bytes/binary/events.js";
import { IdMap } from "../../bytes/id-map.js";
import { toJson } from "../../bytes/text/escape.js";
import { type Names, perNames } from "../../files/ids/names.js";

/** A chunk is handed on once it has passed this size. */
const CHUNK_SIZE = 1 << 16;

/** Room for two numbers, the fixed text, and a copy that runs past its end. */
const LINE_OVERHEAD = 128;

export interface JsonlEncoderOptions {
  /** Adds a `thread` field with this value. */
  label?: string | undefined;
  /** Adds `depth` and `name`, and gives exits the fields of their entry. */
  names?: Names | undefined;
}

/** Pieces of text, each as a 32-bit length and UTF-8, to be copied eight bytes at a time. */
class Pieces {
  view = new DataView(new ArrayBuffer(0));
  longest = 0;
  private bytes = new Uint8Array(0);
  private used = 0;

  add(text: string): number {
    const utf8 = Buffer.from(text);
    const piece = this.used;
    // The zeros after each piece keep any eight bytes from being a NaN, which a copy may change.
    this.used += 4 + utf8.length + 8;
    this.bytes = withRoom(this.bytes, this.used);
    this.view = new DataView(this.bytes.buffer);
    this.view.setInt32(piece, utf8.length, true);
    this.bytes.set(utf8, piece + 4);
    this.longest = Math.max(this.longest, utf8.length);
    return piece;
  }
}

const nameFields = perNames((names) => {
  const pieces = new Pieces();
  const field = (id: number): number =>
    pieces.add(`,"name":${toJson(names.of(id))},"method":${id}}\n`);
  return { pieces, ids: new IdMap(field) };
});

/** Shared, since a recording may have a hundred thousand threads. */
let spare: Uint8Array<ArrayBuffer> | undefined;

/** Writes one thread's events as JSONL. */
export class JsonlEncoder {
  private readonly starts = new Pieces();
  private readonly enter: number;
  private readonly exit: number;
  private readonly fields: ReturnType<typeof nameFields> | undefined;
  private stack = new Int32Array(0);
  private depth = 0;

  /** How far {@link encode} has come: the next event, and the exits of it that are written. */
  private next = 0;
  private exitsDone = 0;
  private out = new Uint8Array(0);
  private used = 0;

  constructor({ label, names }: JsonlEncoderOptions = {}) {
    const thread = label === undefined ? "" : `,"thread":${toJson(label)}`;
    this.enter = this.starts.add(`{"e":"enter"${thread},${names ? '"depth":' : '"method":'}`);
    this.exit = this.starts.add(`{"e":"exit"${thread}${names ? ',"depth":' : "}\n"}`);
    this.fields = names && nameFields(names);
  }

  /** Each chunk is valid until the next is asked for. With names, the events must be balanced. */
  *encode(events: Events): Generator<Uint8Array> {
    this.out = spare ?? new Uint8Array(0);
    spare = undefined;
    try {
      for (this.next = 0; this.next < events.length; ) {
        this.used = 0;
        try {
          if (this.fields) this.fillNamed(events, this.fields.pieces, this.fields.ids);
          else this.fillPlain(events);
        } finally {
          // The lines before an unknown ID come out before its error.
          if (this.used > 0) yield this.out.subarray(0, this.used);
        }
      }
    } finally {
      spare = this.out;
    }
  }

  private room(longestName: number): DataView {
    this.out = withRoom(this.out, CHUNK_SIZE + this.starts.longest + longestName + LINE_OVERHEAD);
    return new DataView(this.out.buffer);
  }

  private fillPlain(events: Events): void {
    const out = this.room(0);
    const { enter, exit } = this;
    const starts = this.starts.view;
    let { next, exitsDone } = this;
    let at = 0;
    while (next < events.length && at < CHUNK_SIZE) {
      const event = events[next];
      if (event >= 0) {
        at = putNumber(out, copy(out, at, starts, enter), event);
        out.setUint16(at, 0x7d0a);
        at += 2;
        next++;
      } else {
        at = copy(out, at, starts, exit);
        if (++exitsDone + event === 0) {
          exitsDone = 0;
          next++;
        }
      }
    }
    this.next = next;
    this.exitsDone = exitsDone;
    this.used = at;
  }

  private fillNamed(events: Events, pieces: Pieces, ids: IdMap): void {
    this.stack = withRoom(this.stack, this.depth + events.length);
    let longest = pieces.longest;
    let out = this.room(longest);
    while (this.next < events.length && this.used < CHUNK_SIZE) {
      const event = events[this.next];
      if (event >= 0) this.stack[this.depth] = ids.get(event);
      else this.depth--;
      if (pieces.longest > longest) {
        longest = pieces.longest;
        out = this.room(longest);
      }
      const at = copy(out, this.used, this.starts.view, event >= 0 ? this.enter : this.exit);
      this.used = copy(out, putNumber(out, at, this.depth), pieces.view, this.stack[this.depth]);
      if (event >= 0) this.depth++;
      if (event >= 0 || ++this.exitsDone + event === 0) {
        this.exitsDone = 0;
        this.next++;
      }
    }
  }
}

function copy(out: DataView, at: number, pieces: DataView, piece: number): number {
  const length = pieces.getInt32(piece, true);
  for (let i = 0; i < length; i += 8) {
    out.setFloat64(at + i, pieces.getFloat64(piece + 4 + i, true), true);
  }
  return at + length;
}

function putNumber(out: DataView, at: number, value: number): number {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let i = end - 1, rest = value | 0; i >= at; i--) {
    const tenth = (rest / 10) | 0;
    out.setUint8(i, 48 + rest - 10 * tenth);
    rest = tenth;
  }
  return end;
}
