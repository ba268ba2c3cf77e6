import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { JOURNAL_FILE } from "flow-format/internal";
import type { ReportKind } from "../node/shared/settings.js";
import type { RunFiles } from "./run-files.js";

/** The values of one kind that the processes of a run reported. */
export type Reported = (kind: ReportKind) => string[];

export function readReport(files: RunFiles): Reported {
  return parseReport(readFileSync(files.report, "utf8"));
}

export function parseReport(text: string): Reported {
  const lines = text.split("\n");
  return (kind) =>
    lines.filter((line) => line.startsWith(`${kind}\t`)).map((line) => line.slice(kind.length + 1));
}

/** The names of the directories in `out` that the run's processes took, and that are still there. */
export function recordingsIn({ out }: Pick<RunFiles, "out">, reported: Reported): string[] {
  return [...new Set(reported("recording"))].filter((name) =>
    existsSync(join(out, name, JOURNAL_FILE)),
  );
}

/** The paths of those. */
export function recordingPaths({ out }: Pick<RunFiles, "out">, reported: Reported): string[] {
  return recordingsIn({ out }, reported).map((name) => join(out, name));
}

/** The `out` of a window that has opened, as its process knows it. */
export function outOfWindow(reported: Reported): string {
  return JSON.parse(reported("awake")[0]);
}
