/** What a diff says of one file. */
export interface FileChange {
  /** Missing for a new file, and for a copy. */
  oldPath?: string | undefined;
  /** Missing for a deleted file. */
  newPath?: string | undefined;
  /**
   * The file changed, and the diff does not say in which lines: a binary file, a link, a submodule,
   * a copy, a file or directory that is "Only in" one side, or a file of several commits.
   */
  isBinary: boolean;
  /** From git's `index` line, and so perhaps abbreviated. */
  oldBlob?: string | undefined;
  newBlob?: string | undefined;
  /** None for a binary file, an empty one, and a change of the name or the mode alone. */
  hunks: Hunk[];
  /** Where the sides are two files, as in `diff -u old/x new/x`: the paths that may be the project's. */
  aliases?: string[] | undefined;
}

export interface Hunk {
  /** The number of its first line on each side, from 1. If it has none there, of the line that follows. */
  oldStart: number;
  newStart: number;
  lines: HunkLine[];
}

export interface HunkLine {
  kind: " " | "-" | "+";
  /** Without its LF or CRLF. */
  text: string;
}
