import type { Transform } from "node:stream";
import {
  byteStream,
  decodeText,
  FlowError,
  type Input,
  inputName,
  MAX_LINE,
  type Mapping,
  rank,
  readChunks,
} from "flow-format";
import split2 from "split2";
import { RowParser, TOO_LONG } from "./rows.js";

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
  const parser = new RowParser(totals);
  const check = (problem: string | undefined): undefined => {
    const file = typeof input === "string" ? inputName(input) : "stream";
    if (problem) throw new FlowError(`${file}:${parser.line}: ${problem}`);
  };
  const lines = split2(/\r?\n|\r(?!$)/, (line) => check(parser.take(line)), {
    maxLength: MAX_LINE,
  });
  // Each write's callback gets the error too.
  lines.on("error", () => {});
  const feed = async (text: string): Promise<void> => {
    const error = await new Promise((resolve) => lines.write(text, resolve));
    if (error instanceof FlowError) throw error;
    if (error) parser.skip();
    check(error ? TOO_LONG : undefined);
  };
  for await (const text of decodeText(typeof input === "string" ? readChunks(input) : input)) {
    await feed(text);
  }
  await feed("\n");
  check(parser.end());
}
