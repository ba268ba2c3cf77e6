import { stripVTControlCharacters } from "node:util";
import { decodeText, FlowError } from "flow-format/internal";
import type { FileChange } from "./change.js";
import { parseDiff, withoutLines } from "./parse.js";

const MAX_LENGTH = 100_000_000;

/** The changes of a unified diff, however it was saved. Empty input has none. */
export async function readDiff(chunks: AsyncIterable<Uint8Array>): Promise<FileChange[]> {
  let text = "";
  for await (const part of decodeText(chunks)) {
    text += part;
    if (text.length > MAX_LENGTH) throw new FlowError("the diff is longer than 100 MB");
  }
  let lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  // In a diff without colour, an escape is a source's own, and so never starts a line.
  if (lines.some((line) => line.startsWith("\x1b["))) lines = lines.map(stripVTControlCharacters);
  // A source's CRLF may have got a second CR when the diff was saved.
  return withoutRepeats(parseDiff(lines.map((line) => line.replace(/\r\r?$/, ""))));
}

/** In a series of commits, a file's later hunks count the lines of a version that nobody has. */
function withoutRepeats(changes: FileChange[]): FileChange[] {
  const pathsOf = ({ oldPath, newPath }: FileChange): Set<string> =>
    new Set([oldPath, newPath].filter((path) => path !== undefined));
  const times = new Map<string, number>();
  for (const path of changes.flatMap((change) => [...pathsOf(change)]))
    times.set(path, (times.get(path) ?? 0) + 1);
  return changes.map((change) =>
    [...pathsOf(change)].some((path) => times.get(path) !== 1)
      ? { ...withoutLines(change), oldBlob: undefined, newBlob: undefined }
      : change,
  );
}
