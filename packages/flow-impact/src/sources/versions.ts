import type { FileChange, Hunk } from "../diff/change.js";

/** A file's text before and after a change. It is empty where there is no such file. */
export interface Versions {
  before: string;
  after: string;
}

/**
 * The file on disk may be either side of its change, and the hunks give the other. Without context
 * lines both may fit, and the likelier comes first.
 */
export function versionsOf(
  change: FileChange,
  textOf: (path: string) => string | undefined,
): Versions[] {
  const { oldPath, newPath, hunks } = change;
  if (change.isBinary) return [];
  const [before, after] = [oldPath, newPath].map((path) =>
    path === undefined ? "" : textOf(path),
  );
  const found = [
    { before: after === undefined ? undefined : patch(after, hunks, "+"), after },
    { before, after: before === undefined ? undefined : patch(before, hunks, "-") },
  ].filter((each): each is Versions => each.before !== undefined && each.after !== undefined);
  const adds = hunks.some(({ lines }) => lines.some(({ kind }) => kind === "+"));
  return adds ? found : found.reverse();
}

/** Takes out the lines of one kind, and puts in the others. Undefined if they are not there. */
function patch(text: string, hunks: Hunk[], removed: "+" | "-"): string | undefined {
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const result: string[] = [];
  let at = 0;
  for (const hunk of hunks) {
    const start = (removed === "+" ? hunk.newStart : hunk.oldStart) - 1;
    if (start < at || start > lines.length) return undefined;
    while (at < start) result.push(lines[at++]);
    for (const { kind, text: given } of hunk.lines) {
      const line = given.replace(/^\ufeff/, "");
      if ((kind === " " || kind === removed) && lines[at++] !== line) return undefined;
      if (kind !== removed) result.push(line);
    }
  }
  return [...result, ...lines.slice(at)].map((line) => `${line}\n`).join("");
}
