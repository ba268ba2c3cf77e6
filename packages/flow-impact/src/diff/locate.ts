import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { FileChange } from "./change.js";

export interface Located {
  /** The directory that the recording's paths start from. A file is on disk at `join(root, path)`. */
  root: string;
  /** With paths from `root`, as the recording has them. Those outside it start with `../`. */
  changes: FileChange[];
}

/**
 * Gives a diff's files the paths that a recording has for them. Neither says which directory its
 * paths start from, so each is taken to be the one where its files are.
 *
 * @param recorded the source files that the recording names
 * @param recordings where the recording is, unless it was piped
 */
export function locate(
  changes: FileChange[],
  recorded: Iterable<string>,
  recordings: string[] = [],
  cwd = process.cwd(),
): Located {
  const files = new Set(recorded);
  const beside = recordings.map((path) => dirname(resolve(cwd, path)));
  const root =
    best([...beside, cwd, ...[cwd, ...beside].flatMap(upFrom)], [...files], (base, file) =>
      existsSync(resolve(base, file)) ? 1 : 0,
    ) ?? cwd;
  // Git's paths start from the top of the repository, and with --relative from where it was run.
  const tops = [cwd, root].flatMap(
    (each) => upFrom(each).find((up) => existsSync(join(up, ".git"))) ?? [],
  );
  const ofGit = changes.filter(({ aliases }) => !aliases);
  const start =
    best([...tops, cwd, root, ...upFrom(cwd)], ofGit, fit) ??
    // With no source at hand, paths that the recording has are taken as they are.
    (ofGit.some(({ oldPath }) => files.has(oldPath ?? "")) ? root : (tops[0] ?? root));

  const fromRoot = (base: string, path: string): string =>
    relative(root, resolve(base, path)).replaceAll(sep, "/");
  const amongAliases = (aliases: string[]): string => {
    const paths = [cwd, root, ...tops].flatMap((base) =>
      aliases.map((each) => fromRoot(base, each)),
    );
    const inside = paths.filter((path) => !path.startsWith("../"));
    return (
      paths.find(
        (path) => files.has(path) || (inside.includes(path) && existsSync(join(root, path))),
      ) ??
      inside.findLast((path) => existsSync(join(root, dirname(path)))) ??
      inside[0] ??
      paths[0]
    );
  };
  return {
    root,
    changes: changes.map(({ aliases, ...change }) => {
      const [oldPath, newPath] = [change.oldPath, change.newPath].map(
        (path) => path && (aliases ? amongAliases(aliases) : fromRoot(start, path)),
      );
      return { ...change, oldPath, newPath };
    }),
  };
}

/** The first of the directories that have the highest score, if that is above 0. */
function best<T>(
  directories: string[],
  items: T[],
  score: (directory: string, item: T) => number,
): string | undefined {
  let [found, most]: [string | undefined, number] = [undefined, 0];
  for (const directory of new Set(directories)) {
    const sum = items.reduce((total, item) => total + score(directory, item), 0);
    if (sum > most) [found, most] = [directory, sum];
  }
  return found;
}

/** 2 if the file is there with the lines of either side, 1 if it is there with others. */
function fit(directory: string, { oldPath, newPath, hunks }: FileChange): number {
  const sideFits = (path: string | undefined, start: "oldStart" | "newStart", other: string) => {
    const file = path && resolve(directory, path);
    if (!file || !existsSync(file)) return 0;
    if (hunks.length === 0 || !statSync(file).isFile()) return 1;
    const lines = readFileSync(file, "utf8").split(/\r?\n/);
    const isThere = hunks.every((hunk) =>
      hunk.lines
        .filter(({ kind }) => kind !== other)
        .every(({ text }, i) => lines[hunk[start] - 1 + i] === text),
    );
    return isThere ? 2 : 1;
  };
  return Math.max(sideFits(newPath, "newStart", "-"), sideFits(oldPath, "oldStart", "+"));
}

function upFrom(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...upFrom(parent)];
}
