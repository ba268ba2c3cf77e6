import { errorCode, FlowError } from "../errors.js";
import { ByteReader } from "./byte-reader.js";
import type { Chunks } from "./chunks.js";
import { inflate } from "./inflate.js";

/** A member's first bytes, and the flags for the optional parts of its header (RFC 1952). */
const SIGNATURE = [0x1f, 0x8b, 0x08];
const HEADER_SIZE = 10;
const TRAILER_SIZE = 8;
const Has = { checksum: 2, extra: 4, name: 8, comment: 16 };

const NO_MEMBER = "this is not the start of a member";

class Cut extends Error {}
class Damage extends Error {}

/**
 * Decompresses any number of gzip members. It finds them itself, because Node's gunzip runs on into
 * whatever follows a member, and if that is damaged drops the good data before it.
 */
export async function* gunzip(chunks: Chunks, file: string, onCut: () => void): Chunks {
  const zlib = await import("node:zlib");
  // Node has had its own, which is faster, since 20.15.
  const crc32 = zlib.crc32 ?? (await import("crc-32")).default.buf;
  const input = new ByteReader(chunks);
  try {
    for (let size = 0; await input.more(); ) {
      await skipHeader(input);
      const member = inflate(zlib, input, size);
      let checksum = 0;
      size = 0;
      for await (const bytes of member) {
        if (bytes.length === 0) continue;
        checksum = crc32(bytes, checksum);
        size += bytes.length;
        yield bytes;
      }
      const trailer = await exactly(TRAILER_SIZE, input);
      if (trailer.readInt32LE(0) !== (checksum | 0) || trailer.readInt32LE(4) !== (size | 0)) {
        throw new Damage("the checksum is wrong");
      }
    }
  } catch (error) {
    if (error instanceof Cut) return onCut();
    if (!(error instanceof Damage || errorCode(error) === "Z_DATA_ERROR")) throw error;
    const { message } = error as Error;
    throw new FlowError(`${file}: damaged gzip data after byte ${input.offset}: ${message}`);
  } finally {
    await input.close();
  }
}

async function skipHeader(input: ByteReader): Promise<void> {
  // A crash can leave zeros in place of a file's last bytes.
  if (input.bytes[0] === 0) {
    for (; await input.more(); input.skip(input.bytes.length)) {
      if (input.bytes.some((byte) => byte !== 0)) throw new Damage(NO_MEMBER);
    }
  }
  for (const byte of SIGNATURE) {
    if (!(await input.more())) throw new Cut();
    if (input.bytes[0] !== byte) throw new Damage(NO_MEMBER);
    input.skip(1);
  }
  const [flags] = await exactly(HEADER_SIZE - SIGNATURE.length, input);
  if (flags & Has.extra) await exactly((await exactly(2, input)).readUInt16LE(), input);
  for (const text of [Has.name, Has.comment]) {
    while (flags & text && (await exactly(1, input))[0] !== 0);
  }
  if (flags & Has.checksum) await exactly(2, input);
  if (!(await input.more())) throw new Cut();
}

async function exactly(count: number, input: ByteReader): Promise<Buffer> {
  const bytes = await input.take(count);
  if (bytes.length < count) throw new Cut();
  return bytes;
}
