import { gzip } from "pako";

/**
 * One gzip member. Node's zlib is five times as fast, but it aborts the process if a vm timeout
 * stops the thread between making a handle and initializing it.
 */
export const compress = (bytes: Uint8Array): Uint8Array => gzip(bytes, { level: 1 });
