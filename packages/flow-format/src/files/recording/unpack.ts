import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJson } from "../../bytes/text/escape.js";
import { FORMAT_VERSION } from "./journal.js";
import { JOURNAL_FILE, marksFileOf, PACK_FILE } from "./layout.js";
import { Pack } from "./pack.js";

/** Moves a pack's names to the journal that was copied to `place`, and its marks to files there. */
export function unpackExtras(source: string, place: string, withMarks: boolean): void {
  const pack = new Pack(join(source, PACK_FILE));
  const journal = join(place, JOURNAL_FILE);
  const copied = existsSync(journal) ? readFileSync(journal, "utf8") : "";
  const [start, ...rest] = copied.split(/(?<=\n)/);
  let names = "";
  for (const id of pack.threads) {
    const thread = `thread-${id}`;
    names += `${toJson({ type: "thread", thread, name: pack.nameOf(id) })}\n`;
    for (const blocks of withMarks ? pack.marksOf(id) : []) {
      appendFileSync(join(place, marksFileOf(thread)), blocks);
    }
  }
  const unpacked = start.replace(/(?<="version":)\d+/, `${FORMAT_VERSION}`);
  writeFileSync(journal, unpacked + names + rest.join(""));
}
