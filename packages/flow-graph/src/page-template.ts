import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "flow-format/internal";

/** The built page with its data. That lies beside this file, both as it is compiled and as it is bundled. */
export function pageWith(json: string): string {
  const page = readFileSync(join(import.meta.dirname, "page.html"), "utf8");
  // Without a "<", no name can end the script element or open a comment in it.
  return page.replace('"{{data}}"', () => printable(json, /</g));
}
