import { withRoom } from "../arrays.js";
import { IdMap } from "../id-map.js";
import type { BinaryDecoder } from "./decoder.js";
import type { Events } from "./events.js";
import { hotLoops, type Transcoding } from "./hot-loops.js";

export const MAX_EVENT_LENGTH = 5;

/** Writes one entry, or one run of exits, and returns the position after it. */
export function putEvent(bytes: Uint8Array, position: number, event: number): number {
  const value = event < 0 ? ~event : event;
  let at = position;
  let rest = value >>> 6;
  bytes[at++] = (event < 0 ? 0 : 0x80) | (rest === 0 ? 0 : 0x40) | (value & 0x3f);
  for (; rest !== 0; rest >>>= 7) bytes[at++] = rest > 0x7f ? rest | 0x80 : rest;
  return at;
}

/** An entry's one to three bytes, lowest first, with their number in the top byte; 0 if it has more. */
export function entryCode(id: number): number {
  const bytes = new Uint8Array(MAX_EVENT_LENGTH);
  const length = putEvent(bytes, 0, id);
  return length > 3 ? 0 : (length << 24) | (bytes[2] << 16) | (bytes[1] << 8) | bytes[0];
}

const SAME_IDS = /* @__PURE__ */ new IdMap((id) => id);
const codeTables = /* @__PURE__ */ new WeakMap<IdMap, IdMap>();

/** Encodes one thread's events in the shortest form, merging runs of exits across calls. */
export class BinaryEncoder {
  private bytes = new Uint8Array(MAX_EVENT_LENGTH);
  private readonly state: Transcoding = {
    codes: new Int32Array(0),
    out: new DataView(this.bytes.buffer),
    length: 0,
    exits: 0,
  };

  /** `ids` gives each method a new ID. */
  constructor(private readonly ids?: IdMap) {}

  /** The bytes are valid until the next call. */
  encode(events: Events): Uint8Array {
    this.begin(events.length);
    for (let i = 0; i < events.length; i++) this.add(events[i]);
    return this.bytes.subarray(0, this.state.length);
  }

  /** `encode(decoder.decode(chunk))` in one pass, which takes half the time. */
  transcode(decoder: BinaryDecoder, chunk: Uint8Array): Uint8Array {
    const { ids = SAME_IDS, state } = this;
    const codes = codeTables.get(ids) ?? new IdMap((id) => entryCode(ids.get(id)));
    codeTables.set(ids, codes);
    this.begin(chunk.length);
    decoder.scan(
      chunk,
      (cursor) => {
        state.codes = codes.dense;
        hotLoops.transcode(cursor, state);
      },
      (event) => {
        if (event >= 0) codes.get(event);
        this.add(event);
      },
    );
    return this.bytes.subarray(0, state.length);
  }

  /** The last run of exits. */
  end(): Uint8Array {
    this.begin(0);
    this.putExits();
    return this.bytes.subarray(0, this.state.length);
  }

  private begin(eventCount: number): void {
    this.bytes = withRoom(this.bytes, (eventCount + 2) * MAX_EVENT_LENGTH);
    this.state.out = new DataView(this.bytes.buffer);
    this.state.length = 0;
  }

  private add(event: number): void {
    const { state } = this;
    if (event < 0) {
      state.exits -= event;
      return;
    }
    const id = this.ids ? this.ids.get(event) : event;
    this.putExits();
    state.length = putEvent(this.bytes, state.length, id);
  }

  private putExits(): void {
    const { state } = this;
    if (state.exits > 0) state.length = putEvent(this.bytes, state.length, -state.exits);
    state.exits = 0;
  }
}
