import { existsSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withScratch } from "flow-cli";
import { onFile } from "flow-format/internal";

/** Writes `file` whole or not at all. A link is followed, and a device is written to as it is. */
export async function replaceFile(file: string, text: string): Promise<void> {
  const before = existsSync(file) ? statSync(file) : undefined;
  if (before && !before.isFile()) return onFile(file, () => writeFileSync(file, text));
  const target = before ? realpathSync(file) : file;
  await withScratch(join(dirname(target), ".flow-remap-"), async (scratch) => {
    onFile(file, () => {
      writeFileSync(join(scratch, "ids"), text, { mode: before?.mode ?? 0o666, flush: true });
      renameSync(join(scratch, "ids"), target);
    });
  });
}
