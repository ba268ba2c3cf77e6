import { createRequire } from "node:module";
import { join } from "node:path";
import { readJournal, type Warn } from "flow-format";
import type { Scan } from "../node/shared/settings.js";
import { nodeSettings } from "./node-environment.js";
import type { RecordOptions } from "./options.js";
import { readReport, recordingsIn } from "./report.js";
import type { RunFiles } from "./run-files.js";

/** Adds the modules that no process loaded. Here it is done once, and costs the program nothing. */
export function scanModules(options: RecordOptions, files: RunFiles, warn?: Warn): void {
  if (options.only === "jvm" || !options.scan?.length) return;
  try {
    const recordings = recordingsIn(files, readReport(files))
      .map((name) => join(files.out, name))
      .filter((each) => readJournal(each)?.runtime === "node");
    const bundle = join(files.dist, "scanner.cjs");
    const { scan }: { scan: Scan } = createRequire(bundle)(bundle);
    scan(nodeSettings(options, files), recordings);
  } catch (error) {
    // The command's status must still come through.
    warn?.(`--scan did not finish: ${(error as Error).message}`);
  }
}
