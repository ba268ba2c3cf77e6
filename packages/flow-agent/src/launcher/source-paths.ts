import { appendFileSync, type Dirent, readdirSync, readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { LINES_FILE, Lines, type LinesRow, toJson } from "flow-format";

/** The search ends here, in case the launcher was started at the top of a large tree. */
const MAX_DIRECTORIES = 20_000;

const PACKAGE = /^\s*package\s+([^\s;{]+)/m;

/**
 * A class file has only its source's name and package. This adds to each recording's lines where
 * those files are, from the working directory.
 */
export function addSourcePaths(recordings: string[]): void {
  const wanted = recordings.map((directory) => {
    const lines = new Lines();
    lines.load(join(directory, LINES_FILE));
    return [...new Set(Array.from(lines.entries(), ([, { file }]) => file))].filter(
      (file) => file !== undefined,
    );
  });
  const found = find(new Set(wanted.flat().map((file) => basename(file))));
  for (const [index, files] of wanted.entries()) {
    const rows: LinesRow[] = files.flatMap((file) => {
      const path = choose(file, found.get(basename(file)) ?? []);
      return path === undefined || path === file ? [] : { file, path };
    });
    const text = rows.map((row) => `${toJson(row)}\n`).join("");
    if (text !== "") appendFileSync(join(recordings[index], LINES_FILE), text);
  }
}

/** The paths of the files with these names, nearest first. */
function find(names: Set<string>): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const queue = names.size > 0 ? ["."] : [];
  for (let next = 0; next < Math.min(queue.length, MAX_DIRECTORIES); next++) {
    for (const entry of entriesOf(queue[next])) {
      const { name } = entry;
      const path = posix.join(queue[next], name);
      if (!entry.isDirectory()) {
        if (entry.isFile() && names.has(name)) found.set(name, [...(found.get(name) ?? []), path]);
      } else if (!name.startsWith(".") && name !== "node_modules") queue.push(path);
    }
  }
  return found;
}

/** The one in its package's directory, and not a build's copy; or else one that declares the package. */
function choose(file: string, paths: string[]): string | undefined {
  const inPlace = file.includes("/") ? paths.filter((path) => `/${path}`.endsWith(`/${file}`)) : [];
  const isBuilt = (path: string): boolean =>
    /(^|\/)(target|build|out)\//.test(path.slice(0, -file.length));
  const declares = (path: string): boolean =>
    (PACKAGE.exec(textOf(path))?.[1] ?? "").replaceAll(".", "/") === file.replace(/\/?[^/]*$/, "");
  return inPlace.find((path) => !isBuilt(path)) ?? inPlace[0] ?? paths.find(declares);
}

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
