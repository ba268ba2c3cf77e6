import { FlowError } from "../errors.js";
import { decodeText, encodingOf } from "../text/encoding.js";
import { type Chunks, peek } from "./chunks.js";
import { gunzip } from "./gunzip.js";

const SNIFF_LENGTH = 32;

/** Signatures of files that a user may take for a trace. None starts a balanced one. */
const FOREIGN = new Map([
  ["28b52ffd", "zstd data; pipe it through zstd -dc"],
  ["504b0304", "a zip or jar file, not a trace"],
  ["464c4f57", "a pack of threads; give its directory"],
  ["fd377a58", "xz data; pipe it through xz -dc"],
  ["425a6839", "bzip2 data; pipe it through bzip2 -dc"],
]);

/** A trace's bytes, decompressed. JSONL is in UTF-8 whatever it was saved in. */
export interface Content {
  format: "binary" | "jsonl";
  chunks: Chunks;
}

/** Tells gzip, JSONL and binary apart by their first bytes. */
export async function sniff(input: Chunks, file: string, onCut: () => void): Promise<Content> {
  let [bytes, chunks] = await peek(input, SNIFF_LENGTH);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    [bytes, chunks] = await peek(gunzip(chunks, file, onCut), SNIFF_LENGTH);
  }
  const head = Buffer.from(bytes.subarray(0, SNIFF_LENGTH));
  const foreign = FOREIGN.get(head.toString("hex", 0, 4));
  if (foreign) {
    for await (const _ of chunks) break;
    throw new FlowError(`${file}: this is ${foreign}`);
  }
  if (!isText(head)) return { format: "binary", chunks };
  return { format: "jsonl", chunks: encodingOf(head) === "utf-8" ? chunks : toUtf8(chunks) };
}

/**
 * A trace starts with an entry, whose first byte is not ASCII. A byte-order mark is not ASCII
 * either and is a valid start of an entry, so what follows it decides.
 */
function isText(head: Buffer): boolean {
  const encoding = encodingOf(head);
  const pairs = Buffer.from(head.subarray(0, head.length & ~1));
  const text =
    encoding === "utf-8"
      ? head.toString()
      : (encoding === "utf-16be" ? pairs.swap16() : pairs).toString("utf16le");
  return (
    /^\ufeff\s*(\{\s*("|$)|#|$)|^[\t\n\r -~]{4}|^[\t\n\r ]*(\{\s*)?$/.test(text) && text !== ""
  );
}

async function* toUtf8(chunks: Chunks): Chunks {
  for await (const text of decodeText(chunks)) yield Buffer.from(text);
}
