import { type BinaryDecoder, FEW_BYTES } from "../bytes/binary/decoder.js";
import { type Events, NO_EVENTS } from "../bytes/binary/events.js";
import type { Placer } from "../events/marks/placer.js";

/** Takes the calls of a binary trace that need not be decoded. */
export interface Counters {
  /** Calls by ID, with room for the short IDs if these bytes are to go through a hot loop. */
  forBytes(length: number): Float64Array;
  add(id: number): void;
}

/** Near a mark, so many bytes are decoded at once. */
const NEAR_BYTES = 4 * FEW_BYTES;

/**
 * Counts what it can of a chunk, and yields the rest: with marks, the calls that are open at one.
 * Each batch must be placed before the next is asked for.
 */
export function* countChunk(
  bytes: Uint8Array,
  decoder: BinaryDecoder,
  counters: Counters,
  placer: Placer | undefined,
): Generator<Events> {
  if (!placer) {
    decoder.count(bytes, counters.forBytes(bytes.length), counters.add);
    yield NO_EVENTS;
    return;
  }
  for (let rest = bytes; rest.length > 0 && !decoder.fault; ) {
    // An entry takes at least a byte.
    const length = Math.min(placer.unmarked, rest.length);
    if (length < NEAR_BYTES) yield decoder.decode(rest.subarray(0, NEAR_BYTES));
    else {
      const { events, counted } = decoder.skim(rest.subarray(0, length), counters.forBytes(length));
      placer.leaveOut(counted);
      yield events;
    }
    rest = rest.subarray(Math.max(length, NEAR_BYTES));
  }
}
