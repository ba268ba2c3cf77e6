import { leb128 } from "./marks.js";

/** Each record is `[kind, thread, bytes]`. */
export function toPack(records) {
  const pieces = [Buffer.from("FLOWPACK")];
  const lasts = new Map();
  let size = 8;
  for (const [kind, thread, bytes] of records) {
    const numbers = [thread, lasts.has(thread) ? size - lasts.get(thread) : 0, bytes.length];
    pieces.push(Buffer.concat([Buffer.from([kind, ...numbers.flatMap(leb128)]), bytes]));
    lasts.set(thread, size);
    size += pieces.at(-1).length;
  }
  return Buffer.concat(pieces);
}
