import { join } from "node:path";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, test } from "vitest";
import { locate } from "../../packages/flow-impact/src/diff/locate.js";
import { readDiff } from "../../packages/flow-impact/src/diff/read.js";
import { directory, sh } from "../support/shell.js";

const numbered = (name) => Array.from({ length: 20 }, (_, i) => `${name} ${i + 1}\n`).join("");
const ODD = ['a "b"\t\\.js', "a b/c and d.js", "größer.js", "b/a.js"];
const EDITED = [...ODD, "pkg/src/x.js", "moved.js", "crlf.js"];

const env = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  LC_ALL: "C",
  ...Object.fromEntries(
    ["AUTHOR", "COMMITTER"].flatMap((who) => [
      [`GIT_${who}_NAME`, "test"],
      [`GIT_${who}_EMAIL`, "test@example.com"],
    ]),
  ),
};

let top: string;
let cwd: string;

// new/ is a repository whose last commit makes every kind of change, and old/ is what was before.
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(
      [...EDITED, "renamed é.js", "deleted.js", "copied.js", "mode x.sh", "src/x.js"].map(
        (name) => [name, numbered(name)],
      ),
    ),
    "crlf.js": numbered("crlf.js").replaceAll("\n", "\r\n"),
    "dashes.sql": "-- a\nend",
    "an image.png": "\0a",
  };
  top = directory(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`new/${name}`, text])),
  );
  cwd = join(top, "new");
  await made(`cp -r . ../old; git init -q; git add -A; git commit -qm first
    perl -pi -e 's/ 10\\b/ ten/' ${EDITED.map((name) => `'${name}'`).join(" ")}
    mv moved.js 'pkg/moved to.js'; mv 'renamed é.js' 'is é.js'; rm deleted.js; cp copied.js copy.js
    chmod +x 'mode x.sh'; printf '++ b\\nend\\n' >dashes.sql; printf '\\0b' >'an image.png'
    echo new >added.js; : >'empty file.js'; git add -A
    git commit -qm second -m '- a list' -m '--- a/no\n+++ b/no\n@@ -1 +1 @@'`);
});

async function made(command, where = cwd) {
  const { bytes, status, stderr } = await sh(command, { cwd: where, env });
  if (status > 1 || stderr) throw new Error(stderr);
  return bytes;
}

const read = (bytes) => readDiff(Readable.from([Buffer.from(bytes)]));

/** As `old -> new: -10 text, +10 text`. */
function described({ oldPath = "", newPath = "", isBinary, hunks }) {
  const edits = hunks.flatMap(({ oldStart, newStart, lines }) =>
    lines.flatMap(({ kind, text }, i) => {
      const before = lines.slice(0, i).filter((line) => line.kind === kind || line.kind === " ");
      return kind === " "
        ? []
        : `${kind}${(kind === "-" ? oldStart : newStart) + before.length} ${text}`;
    }),
  );
  return `${oldPath} -> ${newPath}: ${isBinary ? "untold" : edits.slice(0, 4).join(", ")}`;
}

async function changesOf(bytes, { where = cwd, recorded = EDITED, recording = "flow-out" } = {}) {
  return locate(await read(bytes), recorded, [recording], where)
    .changes.map(described)
    .sort();
}

const edited = (name, from = name, to = from) =>
  `${from} -> ${to}: -10 ${name} 10, +10 ${name} ten`;
const deleted = (name) =>
  `${name} -> : ${[1, 2, 3, 4].map((n) => `-${n} ${name} ${n}`).join(", ")}`;
const IN_PLACE = [
  ...[...ODD, "pkg/src/x.js", "crlf.js"].map((name) => edited(name)),
  "dashes.sql -> dashes.sql: -1 -- a, -2 end, +1 ++ b, +2 end",
  "an image.png -> an image.png: untold",
];
const OF_GIT = [
  ...IN_PLACE,
  edited("moved.js", "moved.js", "pkg/moved to.js"),
  "renamed é.js -> is é.js: ",
  deleted("deleted.js"),
  " -> copy.js: untold",
  " -> added.js: +1 new",
  " -> empty file.js: ",
  "mode x.sh -> mode x.sh: ",
].sort();

describe("a diff", () => {
  test.each([
    "diff HEAD~",
    "diff HEAD~ -U0",
    "diff HEAD~ --no-prefix",
    "diff HEAD~ --src-prefix=x/y/ --dst-prefix=z/",
    "diff HEAD~ --color=always --ws-error-highlight=all",
    "diff HEAD~ --binary --stat --summary -p",
    "-c diff.mnemonicPrefix -c core.quotePath=false -c diff.suppressBlankEmpty diff HEAD~",
    "show",
    "show --oneline --color=always",
    "show --format=%an",
    "format-patch -1 --stdout",
  ])("is read from git %s", async (command) => {
    expect(await changesOf(await made(`git ${command} -C -C`))).toEqual(OF_GIT);
  });

  test("is read as Windows saves it", async () => {
    const text = `${await made("git diff HEAD~ -C -C")}`.replaceAll("\n", "\r\n");
    for (const encoding of ["utf8", "utf16le"])
      expect(await changesOf(Buffer.from(`\ufeff${text}`, encoding))).toEqual(OF_GIT);
  });

  test("gives git's blobs, and the line after a hunk that has none", async () => {
    const [change] = await read(await made("git diff HEAD~ --full-index added.js"));
    const newBlob = `${await made("git hash-object added.js")}`.trim();
    expect(change).toMatchObject({ oldBlob: undefined, newBlob, hunks: [{ oldStart: 1 }] });
  });

  test("of directories is read from beside them, and from inside", async () => {
    const only = [
      "added.js",
      "copy.js",
      "deleted.js",
      "empty file.js",
      "is é.js",
      "moved.js",
      "pkg/moved to.js",
      "renamed é.js",
    ];
    const all = [...IN_PLACE, ...only.map((name) => `${name} -> ${name}: untold`)].sort();
    for (const recording of ["old/flow-out", "new/flow-out"]) {
      const diff = await made("diff -ru -x .git old new", top);
      expect(await changesOf(diff, { where: top, recording })).toEqual(all);
    }
    expect(await changesOf(await made("diff -ru -x .git ../old ."))).toEqual(all);
    expect(await changesOf(await made("diff -ruN -x .git ../old ."))).toEqual(
      expect.arrayContaining([...IN_PLACE, deleted("deleted.js"), " -> added.js: +1 new"]),
    );
  });

  test.each([
    "diff -u ../old/pkg/src/x.js pkg/src/x.js",
    'diff -u - "$PWD/pkg/src/x.js" <../old/pkg/src/x.js',
    "git diff --no-index ../old/pkg/src/x.js pkg/src/x.js",
  ])("of one file is read from %s", async (command) => {
    expect(await changesOf(await made(command))).toEqual([edited("pkg/src/x.js")]);
  });

  // The top has a src/x.js too.
  test.each(["", "--relative"])("is placed from a package, with git diff %s", async (flag) => {
    const where = join(cwd, "pkg");
    const diff = await made(`git diff HEAD~ ${flag} src`, where);
    expect(await changesOf(diff, { where, recording: "../flow-out" })).toEqual([
      edited("pkg/src/x.js"),
    ]);
    expect(await changesOf(diff, { where, recorded: ["src/x.js"] })).toEqual([
      edited("pkg/src/x.js", "src/x.js"),
    ]);
  });

  test("is placed in a recording that was made in a package", async () => {
    const diff = await made("git diff HEAD~ pkg/src crlf.js");
    expect(await changesOf(diff, { recorded: ["src/x.js"], recording: "pkg/flow-out" })).toEqual([
      edited("crlf.js", "../crlf.js"),
      edited("pkg/src/x.js", "src/x.js"),
    ]);
  });

  test("of several commits tells no lines of a file that they share", async () => {
    const changes = await changesOf(await made("git log -p crlf.js added.js"));
    expect(new Set(changes)).toEqual(
      new Set([" -> added.js: +1 new", " -> crlf.js: untold", "crlf.js -> crlf.js: untold"]),
    );
  });

  test("tells of a submodule, and refuses that of a merge", async () => {
    const where = directory({ x: "1\n" });
    const link = (digit) => `git update-index --add --cacheinfo 160000,${digit.repeat(40)},sub`;
    await made(`git init -q; git add x; ${link("1")}; git commit -qm a; ${link("2")}`, where);
    for (const form of ["short", "log"]) {
      const diff = await made(`git diff --cached --submodule=${form}`, where);
      expect(await changesOf(diff, { where })).toEqual(["sub -> sub: untold"]);
    }
    const merge = `git reset -q; git checkout -qb side; echo 2 >x; git commit -qm b x
      git checkout -q -; echo 3 >x; git commit -qm c x; git merge side >/dev/null || git diff x`;
    await expect(read(await made(merge, where))).rejects.toThrow("combined diff");
  });

  test.each([
    ["git diff HEAD~ --stat", "--stat"],
    ["git diff HEAD~ --name-only", "--name-only"],
    ["git diff HEAD~ --name-status", "--name-status"],
    ["git diff HEAD~ --word-diff", "word diff"],
    ["git diff HEAD~ --word-diff=porcelain", "word diff"],
    ["git diff HEAD~ --color-words", "of words"],
    ["git log -p --graph", "--graph"],
    ["git show -s", "without its changes"],
    ["diff -r -x .git ../old .", "diff -u"],
    ["diff -c ../old/crlf.js crlf.js", "diff -u"],
    ["echo fatal: bad revision", '"fatal: bad revision" is no part of a unified diff'],
  ])("is not what %s writes", async (command, cause) => {
    await expect(read(await made(command))).rejects.toThrow(cause);
  });

  test("that is cut after any line of a file is refused, and an empty one has no changes", async () => {
    const lines = `${await made("git diff HEAD~ crlf.js")}`.split(/(?<=\n)/);
    for (let n = 1; n < lines.length; n++)
      await expect(read(lines.slice(0, n).join(""))).rejects.toThrow("cut short");
    expect(await read("")).toEqual([]);
    expect(await read("\ufeff\r\n")).toEqual([]);
  });
});
