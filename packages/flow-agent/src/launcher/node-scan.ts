import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { readJournal, type Warn } from "flow-format";
import type { Scan, Settings } from "../node/shared/settings.js";
import { temporaryDirectory } from "./java-paths.js";
import { nodeSettings } from "./node-environment.js";
import type { RecordOptions } from "./options.js";
import { parseReport, readReport, recordingPaths } from "./report.js";
import type { RunFiles } from "./run-files.js";

/** Adds the modules that no process loaded. Here it is done once, and costs the program nothing. */
export function scanModules(options: RecordOptions, files: RunFiles, warn?: Warn): void {
  if (options.only === "jvm" || options.paused || !options.scan?.length) return;
  scanWith(warn, (scan) => {
    const recordings = recordingPaths(files, readReport(files)).filter(
      (each) => readJournal(each)?.runtime === "node",
    );
    scan(nodeSettings(options, files), recordings);
  });
}

/** The same for a window, with the settings that the process gave it. Returns what is `scanned`. */
export function scanWindow(settings: Settings, recordings: string[], warn?: Warn): string[] {
  if (settings.scan.length === 0) return [];
  let text = "";
  scanWith(warn, (scan) => {
    const scratch = mkdtempSync(join(temporaryDirectory(), "flow-agent-"));
    try {
      const report = join(scratch, "report");
      writeFileSync(report, "");
      scan({ ...settings, report }, recordings);
      text = readFileSync(report, "utf8");
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  });
  return parseReport(text)("scanned");
}

function scanWith(warn: Warn | undefined, use: (scan: Scan) => void): void {
  try {
    const bundle = join(import.meta.dirname, "scanner.cjs");
    use(createRequire(bundle)(bundle).scan);
  } catch (error) {
    // The command's status must still come through.
    warn?.(`--scan did not finish: ${(error as Error).message}`);
  }
}
