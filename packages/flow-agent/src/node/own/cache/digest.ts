const [C1, C2, C3, C4] = [0x239b961b, 0xab0e9789 | 0, 0x38b34ae5, 0xa1e38b93 | 0];

export const DIGEST_LENGTH = 32;

/**
 * 128 bits, after MurmurHash3. node:crypto takes longer to load than most modules take to hash, and
 * a program may have mocked it.
 */
export function digestOf(text: string): string {
  const bytes = Buffer.from(text);
  const whole = bytes.length & ~15;
  const last = new Uint8Array(16);
  last.set(bytes.subarray(whole));
  const state = new Int32Array(4).fill(bytes.length);
  absorb(state, new DataView(bytes.buffer, bytes.byteOffset, whole));
  absorb(state, new DataView(last.buffer));
  return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, "0")).join("");
}

function absorb(state: Int32Array, view: DataView): void {
  const { imul } = Math;
  let [a, b, c, d] = state;
  for (let at = 0, end = view.byteLength; at < end; at += 16) {
    a ^= imul(turn(imul(view.getInt32(at, true), C1), 15), C2);
    a = (imul(turn(a, 19) + b, 5) + 0x561ccd1b) | 0;
    b ^= imul(turn(imul(view.getInt32(at + 4, true), C2), 16), C3);
    b = (imul(turn(b, 17) + c, 5) + 0x0bcaa747) | 0;
    c ^= imul(turn(imul(view.getInt32(at + 8, true), C3), 17), C4);
    c = (imul(turn(c, 15) + d, 5) + 0x16cd1c35) | 0;
    d ^= imul(turn(imul(view.getInt32(at + 12, true), C4), 18), C1);
    d = (imul(turn(d, 13) + a, 5) + 0x32ac3b17) | 0;
  }
  state.set([a, b, c, d]);
}

const turn = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
