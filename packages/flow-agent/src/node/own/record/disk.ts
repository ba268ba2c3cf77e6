import { statfsSync } from "node:fs";
import { errorCode } from "flow-format/internal";
import { Bytes, type Shared } from "../../shared/memory.js";

/** A tenth of the disk stays free, or this much if that is less. The jar does the same. */
const MAX_RESERVE = 250e6;

/** A recording that is smaller than this is made however full the disk is. */
const FIRST_LOOK = 100e3;

/** Others write to the disk too, so it is looked at again after this many bytes at most. */
const MAX_STEP = 4e6;

/** Under the lock: counts `size` more bytes, and says whether they leave the disk its reserve. */
export function takeDisk({ bytes }: Shared, directory: string, size: number): boolean {
  bytes[Bytes.taken] += size;
  if (bytes[Bytes.taken] < (bytes[Bytes.nextLook] || FIRST_LOOK)) return true;
  const spare = spareBytes(directory) - size;
  if (spare < 0) bytes[Bytes.lacking] = -spare;
  else bytes[Bytes.nextLook] = bytes[Bytes.taken] + Math.min(spare / 2, MAX_STEP);
  return spare >= 0;
}

/** Infinite where the file system does not tell. */
function spareBytes(directory: string): number {
  try {
    const { bsize, blocks, bavail } = statfsSync(directory);
    return blocks === 0 ? Infinity : bavail * bsize - Math.min((blocks * bsize) / 10, MAX_RESERVE);
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return Infinity;
  }
}
