// biome-ignore lint/style/noRestrictedImports: with gzip, isolate.ts gives this one function.
import { crc32 as nativeCrc32 } from "node:zlib";
import portable from "crc-32";
import { deflate, deflateBound } from "./deflate.js";

/** Deflate, with no name or time, at its fastest, from an unknown system (RFC 1952). */
const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 4, 0xff];
const TRAILER_SIZE = 8;

/** Node has had its own, which is four times as fast, since 20.15. */
const crc32: (bytes: Uint8Array) => number = nativeCrc32 ?? portable.buf;

/**
 * One gzip member. Node's zlib would abort the process if a vm timeout stopped the thread between
 * making a handle and initializing it.
 */
export function compress(bytes: Uint8Array): Uint8Array {
  const member = new Uint8Array(HEADER.length + deflateBound(bytes.length) + TRAILER_SIZE);
  const view = new DataView(member.buffer);
  member.set(HEADER);
  const end = deflate(bytes, view, HEADER.length);
  view.setUint32(end, crc32(bytes), true);
  view.setUint32(end + 4, bytes.length, true);
  return member.subarray(0, end + TRAILER_SIZE);
}
