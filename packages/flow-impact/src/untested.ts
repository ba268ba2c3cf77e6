import { posix } from "node:path";
import { FlowError, type Warn } from "flow-format";
import { printable, RESUME_SUFFIX } from "flow-format/internal";
import type { FileChange } from "./diff/change.js";
import { editOf } from "./edits.js";
import { isRecordOf } from "./recorded-source.js";
import { difference } from "./sources/outline.js";
import { isOfJvm, isSource, type Project } from "./sources/project.js";
import type { Suite } from "./suite.js";
import { TestFiles } from "./test-files.js";

export interface UntestedRow {
  count: 0;
  name: string;
  file: string;
  line: number;
}

/** The new and changed functions that a recording from after the change has no call of. */
export function untestedIn(
  changes: FileChange[],
  suite: Suite,
  project: Project,
  warn: Warn,
): UntestedRow[] {
  const testFiles = new TestFiles(suite);
  return changes.flatMap((change) => {
    const file = change.newPath;
    if (file === undefined || !isSource(file) || testFiles.isTestCode(file)) return [];
    const [shown, recorded] = [printable(file), suite.files.get(file)];
    const { texts, outlines, fits } = editOf(change, "after", suite, project);
    if (!fits)
      throw new FlowError(
        `${shown}: the diff does not fit the source that was recorded; record the tests after the change`,
      );
    if (!texts || !outlines || recorded?.isUnsure) {
      warn(
        `${shown}: is left out, since ${outlines ? "not all of it was recorded" : "its code cannot be read"}`,
      );
      return [];
    }
    const { functions } = difference(...outlines);
    if (!recorded && functions.length > 0)
      warn(`${shown}: is not in the recording, so it counts as never loaded`);
    const place = /^\s*package\s+([\w.]+)/m.exec(texts[0])?.[1];
    const owner = isOfJvm(file) ? [place, posix.parse(file).name].filter(Boolean).join(".") : file;
    const rows = new Map<string, UntestedRow>();
    for (const func of functions) {
      const methods = (recorded?.methods ?? []).filter(
        (each) => isRecordOf(file, func, each) && !each.key.endsWith(RESUME_SUFFIX),
      );
      if (methods.length === 0 && recorded && func.name === "<init>") {
        warn(`${shown}:${func.line}: a constructor is left out; record with --constructors`);
        continue;
      }
      const uncalled = methods.filter(({ tests, outside }) => tests.size + outside.size === 0);
      for (const { key: name, line = func.line } of methods.length > 0
        ? uncalled
        : [{ key: `${owner}#${func.name}`, line: func.line }])
        rows.set(`${name} ${line}`, { count: 0, name, file, line });
    }
    return [...rows.values()].sort((a, b) => a.line - b.line);
  });
}
