import type { Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { byteStream, type Input, type Mapping, rank } from "flow-format";
import { decodeText, MAX_LINE, nameOfInput, readChunks } from "flow-format/internal";
import split2 from "split2";
import { objectTransform } from "through2";
import { RowParser } from "./rows.js";

/** Its error for a line past `maxLength`, which has no code. */
const SPLIT2_OVERFLOW = "maximum buffer reached";

/** Ranks count rows, JSONL or TSV, into a mapping. Rows of one name add up. */
export async function remap(inputs: readonly Input[]): Promise<Mapping> {
  const totals = new Map<string, number>();
  for (const input of inputs) await addRows(input, totals);
  return rank(totals);
}

/** A stream from count rows to the text of `ids.properties`. */
export function remapStream(): Transform {
  return byteStream(async function* (input) {
    yield (await remap([input])).toString();
  });
}

async function addRows(input: Input, totals: Map<string, number>): Promise<void> {
  const parser = new RowParser(totals, nameOfInput(input));
  try {
    await pipeline(
      decodeText(typeof input === "string" ? readChunks(input) : input),
      // A CR at the very end may be half of a CRLF.
      split2(/\r?\n|\r(?!$)/, { maxLength: MAX_LINE }),
      objectTransform(async (line: string) => parser.take(line)),
    );
  } catch (error) {
    throw (error as Error).message === SPLIT2_OVERFLOW ? parser.nextIsTooLong() : error;
  }
  parser.end();
}
