import type { FileChange } from "./diff/change.js";
import { fits } from "./recorded-source.js";
import type { Part } from "./sources/outline.js";
import { isSource, type Project } from "./sources/project.js";
import { versionsOf } from "./sources/versions.js";
import type { Suite } from "./suite.js";

/** A change to one file, read as code. */
export interface Edit {
  /** Its text on the side that was recorded, and on the other. */
  texts: [string, string] | undefined;
  /** The same as outlines, unless it is in another language or does not parse. */
  outlines: [Part[], Part[]] | undefined;
  /** Whether its lines are those of the recording, or of a file that the recording lacks. */
  fits: boolean;
}

export function editOf(
  change: FileChange,
  recorded: "before" | "after",
  suite: Suite,
  project: Project,
): Edit {
  const path =
    (recorded === "before" ? change.oldPath : change.newPath) ??
    change.newPath ??
    change.oldPath ??
    "";
  const file = suite.files.get(path);
  const edits = (isSource(path) || file ? versionsOf(change, project.textOf) : []).map(
    ({ before, after }): Edit => {
      const texts: [string, string] = recorded === "before" ? [before, after] : [after, before];
      const [ours, theirs] = texts.map((text) => project.outline(path, text));
      return {
        texts,
        outlines: ours && theirs && [ours, theirs],
        fits: !file || fits(path, file, texts[0], ours),
      };
    },
  );
  return (
    edits.find((edit) => edit.fits) ??
    edits[0] ?? { texts: undefined, outlines: undefined, fits: !file || change.isBinary }
  );
}
