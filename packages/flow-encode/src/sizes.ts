import { statSync } from "node:fs";
import { join } from "node:path";
import { formatSize } from "flow-cli";
import { listRecording } from "flow-format";

/** The bytes of all the files of a recording and its processes, and not only of the traces. */
export function wholeSize(directory: string): number {
  const { files, processes } = listRecording(directory);
  const sizes = [
    ...files.map((name) => statSync(join(directory, name), { throwIfNoEntry: false })?.size ?? 0),
    ...processes.map((name) => wholeSize(join(directory, name))),
  ];
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** `2.0 kB -> 1.0 kB (50.0%)` */
export function formatChange(before: number, after: number): string {
  const share = before > 0 ? ` (${((100 * after) / before).toFixed(1)}%)` : "";
  return `${formatSize(before)} -> ${formatSize(after)}${share}`;
}
