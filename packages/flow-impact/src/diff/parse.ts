// jsdiff's parser passes over what it does not understand, such as diff's "Only in" lines and text
// that is no diff, and drops git's hashes. Here a change that is passed over is a test not run.
import { FlowError, printable } from "flow-format/internal";
import type { FileChange, Hunk } from "./change.js";
import { gitPaths, nameInHeader, plainPaths, twoNames, unquote } from "./names.js";

const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const GIT_FIELD =
  /^(index|(?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index) (.*)/s;
const COMMIT = /^(?:(?:commit|From) )?[0-9a-f]{7,64}(?: |$)/;
const SUBMODULE = /^Submodule (.+?) (?:[0-9a-f]+\.{2,3}[0-9a-f]+|contains \w+ content)/;
const EMPTY_BLOB = /^(?:0+$|e69d|473a)/;
const WORD_DIFF = "this is a word diff; leave out --word-diff and --color-words";

/** Output that is like a unified diff and is none, by a line of it. */
const NEAR_MISSES: [RegExp, string][] = [
  [/^ \S.* \| +(?:\d|Bin)|^ \d+ files? changed|^[\d-]+\t[\d-]+\t/, "leave out --stat"],
  [/^[A-Z]\d*\t|^:\d{6} /, "leave out --name-status and --raw"],
  [/^\d+(?:,\d+)?[acd]\d+(?:,\d+)?$|^\*\*\* /, "give diff -u"],
  [/^[*|/\\ ]+(?:commit|diff) /, "leave out --graph"],
  [/^\s+diff --git /, "its lines are indented"],
  [/^commit [0-9a-f]{7}/, "it shows a commit without its changes; for a merge, use git diff"],
  [/^\S+\.\w+$/, "leave out --name-only"],
];

/** The changes of a unified diff, given as lines. Throws if they are anything else. */
export function parseDiff(lines: string[]): FileChange[] {
  return new Parser(lines).changes();
}

class Parser {
  readonly #lines: string[];
  #at = 0;

  constructor(lines: string[]) {
    this.#lines = lines;
  }

  changes(): FileChange[] {
    const changes: FileChange[] = [];
    // Git puts any text between files: messages, notes, statistics and a signature.
    const isGits = this.#lines.some(
      (line) => line.startsWith("diff --git ") || SUBMODULE.test(line),
    );
    let isInMessage = false;
    while (this.#at < this.#lines.length) {
      const line = this.#line;
      if (/^diff --(?:cc|combined) |^\* Unmerged path /.test(line)) {
        throw this.#error(
          "this is the combined diff of a merge; compare with one commit, as in git diff HEAD",
        );
      }
      const ofGit = this.#gitFile() ?? this.#submodule();
      if (ofGit) isInMessage = false;
      else if (isGits && COMMIT.test(line)) isInMessage = true;
      const change = ofGit ?? (isInMessage ? undefined : (this.#plainFile() ?? this.#notice()));
      if (change) changes.push(change);
      else if (isInMessage || this.#isFiller(isGits)) this.#at++;
      else throw this.#noDiff();
    }
    if (changes.length === 0) {
      this.#at = this.#lines.findIndex((line) => line.trim() !== "");
      if (this.#at >= 0) throw this.#noDiff();
    }
    return changes;
  }

  get #line(): string {
    return this.#lines[this.#at] ?? "";
  }

  #isFiller(isGits: boolean): boolean {
    if (isGits) return !/^(?:@@ |\+|-(?!-? ?$|--$))/.test(this.#line);
    if (this.#line.startsWith("diff ")) return this.#at + 1 < this.#lines.length;
    return /^\s*$|^Index: |^=+$|^Common subdirectories: |^Files .* are identical$/.test(this.#line);
  }

  #gitFile(): FileChange | undefined {
    if (!this.#line.startsWith("diff --git ")) return undefined;
    let names = twoNames(this.#line.slice("diff --git ".length), " ");
    if (!names) throw this.#error("the diff is cut short");
    const fields = new Map<string, string>();
    for (this.#at++; GIT_FIELD.test(this.#line); this.#at++) {
      const [, field, value] = GIT_FIELD.exec(this.#line) as RegExpExecArray;
      fields.set(field, unquote(value));
    }
    const headers = this.#headers();
    if (headers && !headers.includes("/dev/null")) names = headers;
    const hunks = headers ? this.#hunks() : [];
    const blobs = /^(\w+)\.\.(\w+)/.exec(fields.get("index") ?? "")?.slice(1) ?? [];
    const isBinary = !headers && /^Binary files |^GIT binary patch$/.test(this.#line);
    if (isBinary) this.#at++;
    const isUntold = !headers && blobs.some((blob) => !EMPTY_BLOB.test(blob));
    const isWhole =
      headers ||
      isBinary ||
      fields.has("deleted file mode") ||
      (!isUntold && ["index", "new mode", "rename to", "copy to"].some((each) => fields.has(each)));
    if (!isWhole) throw this.#error("the diff is cut short");

    const [oldBlob, newBlob] = blobs.map((blob) => (/^0+$/.test(blob) ? undefined : blob));
    const change: FileChange = { ...gitPaths(...names), isBinary: false, oldBlob, newBlob, hunks };
    const target = fields.get("rename to") ?? fields.get("copy to");
    if (target !== undefined) {
      change.oldPath = fields.get("rename from");
      change.newPath = target;
      change.aliases = undefined;
    }
    if (fields.has("new file mode")) change.oldPath = undefined;
    if (fields.has("deleted file mode")) change.newPath = undefined;
    const isLink = [...fields].some(
      ([field, value]) => /mode|^index/.test(field) && /(?:^| )1[26]0000$/.test(value),
    );
    return isBinary || isUntold || isLink || fields.has("copy to") ? withoutLines(change) : change;
  }

  #submodule(): FileChange | undefined {
    const path = SUBMODULE.exec(this.#line)?.[1];
    if (path === undefined) return undefined;
    this.#at++;
    return { oldPath: path, newPath: path, isBinary: true, hunks: [] };
  }

  #plainFile(): FileChange | undefined {
    const names = this.#headers();
    if (!names) return undefined;
    // diff -N dates a missing file at the epoch, in any time zone.
    const [isNew, isDeleted] = this.#lines
      .slice(this.#at - 2, this.#at)
      .map((line) => Date.parse(line.split("\t")[1]) === 0);
    const change: FileChange = { ...plainPaths(...names), isBinary: false, hunks: this.#hunks() };
    const { lines } = change.hunks[0];
    if (isNew && lines.every(({ kind }) => kind === "+")) change.oldPath = undefined;
    if (isDeleted && lines.every(({ kind }) => kind === "-")) change.newPath = undefined;
    return change;
  }

  /** What `diff` says in place of a file's lines. */
  #notice(): FileChange | undefined {
    const only = /^Only in (.+?)\/?: (.+)$/s.exec(this.#line)?.slice(1).map(unquote).join("/");
    const differ = /^(?:Binary files|Files|Symbolic links) (.+) differ$/s.exec(this.#line)?.[1];
    const kinds = /^File (.+) is a .+ while file (.+) is a /s.exec(this.#line)?.slice(1);
    const names = only ? [only, only] : differ ? twoNames(differ, " and ") : kinds;
    if (!names) return undefined;
    this.#at++;
    return { ...plainPaths(names[0], names[1]), isBinary: true, hunks: [] };
  }

  #headers(): [string, string] | undefined {
    if (!this.#line.startsWith("--- ")) return undefined;
    const [before, after] = [this.#line, this.#lines[this.#at + 1]];
    if (after === undefined) throw this.#error("the diff is cut short");
    if (!after.startsWith("+++ ")) return undefined;
    this.#at += 2;
    return [nameInHeader(before), nameInHeader(after)];
  }

  #hunks(): Hunk[] {
    const hunks: Hunk[] = [];
    while (HUNK.test(this.#line)) hunks.push(this.#hunk());
    if (hunks.length > 0) return hunks;
    throw this.#error("the diff is cut short: a file has no hunk");
  }

  #hunk(): Hunk {
    const header = this.#at;
    const [, oldStart, oldCount = 1, newStart, newCount = 1] = HUNK.exec(this.#line) as string[];
    let [before, after] = [Number(oldCount), Number(newCount)];
    const hunk: Hunk = {
      oldStart: Number(oldStart) + (before === 0 ? 1 : 0),
      newStart: Number(newStart) + (after === 0 ? 1 : 0),
      lines: [],
    };
    const damaged = (problem: string): FlowError => {
      const isOfWords = this.#lines
        .slice(header, this.#at + 20)
        .some((line) => /\[-.*-\]|\{\+.*\+\}|^~$/.test(line));
      return this.#error(isOfWords ? WORD_DIFF : problem, header);
    };
    // "\ No newline at end of file" is translated, and not counted.
    for (this.#at++; before > 0 || after > 0 || this.#line.startsWith("\\"); this.#at++) {
      if (this.#at >= this.#lines.length) throw damaged("the diff is cut short in this hunk");
      // Editors and mail drop the space of an empty line.
      const kind = this.#line[0] ?? " ";
      if (kind === "\\") continue;
      if (kind !== "+") before--;
      if (kind !== "-") after--;
      if ((kind !== " " && kind !== "-" && kind !== "+") || before < 0 || after < 0) {
        throw damaged("this hunk lacks the lines that it counts; the diff is damaged, or of words");
      }
      hunk.lines.push({ kind, text: this.#line.slice(1) });
    }
    if (hunk.lines.every(({ kind }) => kind === " ")) throw this.#error(WORD_DIFF, header);
    if (this.#line === "~") throw this.#error(WORD_DIFF, header);
    if (/^(?: +\S|\+|-(?!-[- ]|-$))/.test(this.#line)) {
      throw damaged("this hunk has more lines than it counts");
    }
    return hunk;
  }

  #noDiff(): FlowError {
    const rest = this.#lines.slice(this.#at, this.#at + 50).map((line) => line.slice(0, 500));
    const hint = NEAR_MISSES.find(([sign]) => rest.some((line) => sign.test(line)))?.[1];
    const text = printable(this.#line.slice(0, 60));
    return this.#error(`"${text}" is no part of a unified diff${hint ? `; ${hint}` : ""}`);
  }

  #error(problem: string, at = this.#at): FlowError {
    return new FlowError(`line ${Math.min(at + 1, this.#lines.length)} of the diff: ${problem}`);
  }
}

export function withoutLines(change: FileChange): FileChange {
  return { ...change, isBinary: true, hunks: [] };
}
