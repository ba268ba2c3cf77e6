// Deflate (RFC 1951) with its fixed codes. A trace is mostly long repeats of a few byte values, so
// this looks matches up by 16 bytes and then by 4, and indexes nothing inside one. That is five times
// as fast as zlib's level 1 in JavaScript, and gives from a third less to an eighth more.

const MIN_MATCH = 4;
const LONG_MATCH = 16;
const MAX_MATCH = 258;
const MAX_DISTANCE = 32_768;
const END_OF_BLOCK = 256;
/** The last block, with fixed codes. */
const BLOCK_HEADER = 0b011;
const MIX = 0x9e3779b1 | 0;

/** The last position with each hash. */
const longs = new Int32Array(1 << 14);
const shorts = new Int32Array(1 << 12);

/** A code is its bits in the order of writing, above five bits that hold their number. */
function codeOf(huffman: number, size: number, extra = 0, extraSize = 0): number {
  let bits = extra & ((1 << extraSize) - 1);
  for (let i = 0; i < size; i++) bits = (bits << 1) | ((huffman >> i) & 1);
  return (bits << 5) | (size + extraSize);
}

function symbolCode(symbol: number, extra = 0, extraSize = 0): number {
  if (symbol < 144) return codeOf(symbol + 48, 8);
  if (symbol < 256) return codeOf(symbol + 256, 9);
  if (symbol < 280) return codeOf(symbol - 256, 7, extra, extraSize);
  return codeOf(symbol - 88, 8, extra, extraSize);
}

const LITERALS = Int32Array.from({ length: END_OF_BLOCK + 1 }, (_, symbol) => symbolCode(symbol));
/** By length less 3. */
const LENGTHS = Int32Array.from({ length: MAX_MATCH - 2 }, (_, value) => {
  const extraSize = Math.max(0, 29 - Math.clz32(value));
  if (value === MAX_MATCH - 3) return symbolCode(285);
  return symbolCode(257 + 4 * extraSize + (value >> extraSize), value, extraSize);
});

function distanceCode(distance: number): number {
  const value = distance - 1;
  const extraSize = Math.max(0, 30 - Math.clz32(value));
  return codeOf(2 * extraSize + (value >> extraSize), 5, value, extraSize);
}

/** The room that `size` bytes can need. */
export const deflateBound = (size: number): number => size + (size >> 3) + 8;

/** Writes `bytes` to `out` from `start`. Returns where they end. */
export function deflate(bytes: Uint8Array, out: DataView, start: number): number {
  const size = bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  let [end, bits, count] = [start, BLOCK_HEADER, 3];
  const put = (code: number): void => {
    bits |= (code >> 5) << count;
    count += code & 31;
    out.setInt32(end, bits, true);
    end += count >> 3;
    bits >>>= count & 24;
    count &= 7;
  };
  longs.fill(0);
  shorts.fill(0);

  for (let at = 0; at < size; ) {
    let length = 0;
    let from = 0;
    if (at + LONG_MATCH <= size) {
      const short = Math.imul(view.getInt32(at, true), MIX);
      let long = short;
      for (let i = 4; i < LONG_MATCH; i += 4)
        long = Math.imul(long + view.getInt32(at + i, true), MIX);
      const most = Math.min(size - at, MAX_MATCH);
      from = longs[long >>> 18];
      length = matchLength(view, from, at, most);
      const other = shorts[short >>> 20];
      const otherLength = length < LONG_MATCH ? matchLength(view, other, at, most) : 0;
      if (otherLength > length) {
        from = other;
        length = otherLength;
      }
      longs[long >>> 18] = shorts[short >>> 20] = at;
    }
    if (length < MIN_MATCH) put(LITERALS[bytes[at++]]);
    else {
      put(LENGTHS[length - 3]);
      put(distanceCode(at - from));
      at += length;
    }
  }
  put(LITERALS[END_OF_BLOCK]);
  return end + Math.min(count, 1);
}

function matchLength(view: DataView, from: number, at: number, most: number): number {
  if (from >= at || at - from > MAX_DISTANCE) return 0;
  let length = 0;
  for (; length + 4 <= most; length += 4) {
    const change = view.getInt32(from + length, true) ^ view.getInt32(at + length, true);
    if (change !== 0) return length + ((31 - Math.clz32(change & -change)) >> 3);
  }
  while (length < most && view.getUint8(from + length) === view.getUint8(at + length)) length++;
  return length;
}
