import { withRoom } from "../arrays.js";
import type { Events } from "../events.js";
import type { IdMap } from "../ids/id-map.js";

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

/** Encodes one thread's events in the shortest form, merging runs of exits across calls. */
export class BinaryEncoder {
  private bytes = new Uint8Array(MAX_EVENT_LENGTH);
  private exits = 0;

  /** The bytes are valid until the next call. `ids` gives each method a new ID. */
  encode(events: Events, ids?: IdMap): Uint8Array {
    this.bytes = withRoom(this.bytes, (events.length + 1) * MAX_EVENT_LENGTH);
    const bytes = this.bytes;
    let exits = this.exits | 0;
    let at = 0;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event < 0) {
        exits = (exits + event) | 0;
        continue;
      }
      // The short forms are spelled out: through putEvent alone, this loop is half as fast.
      if (exits < -64) at = putEvent(bytes, at, exits);
      else if (exits < 0) bytes[at++] = ~exits;
      exits = 0;
      const id = ids === undefined ? event : ids.get(event);
      if (id < 64) bytes[at++] = 0x80 | id;
      else if (id < 8192) {
        bytes[at++] = 0xc0 | id;
        bytes[at++] = id >> 6;
      } else at = putEvent(bytes, at, id);
    }
    this.exits = exits;
    return bytes.subarray(0, at);
  }

  /** The last run of exits. */
  end(): Uint8Array {
    const length = this.exits < 0 ? putEvent(this.bytes, 0, this.exits) : 0;
    this.exits = 0;
    return this.bytes.subarray(0, length);
  }
}
