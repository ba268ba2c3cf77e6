import { appendFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { Lines, parseKey, readJournal, type Warn } from "flow-format";
import { LINES_FILE, type LinesRow, toJson } from "flow-format/internal";
import { entriesOf, textOf } from "./project/directories.js";

/** The search ends here, in case the launcher was started at the top of a large tree. */
const MAX_DIRECTORIES = 20_000;

/** A method's name is most often within so many lines, up to that of its first statement. */
const HEAD_LINES = 4;

const PACKAGE = /^\s*package\s+([^\s;{]+)/m;

interface Method {
  key: string;
  line: number | undefined;
}

/** The recording is whole without this, so a failure must not cost the command's status. */
export function locateSources(recordings: string[], warn?: Warn): void {
  try {
    addSourcePaths(recordings.filter((each) => readJournal(each)?.runtime === "jvm"));
  } catch (error) {
    warn?.(`the paths of source files were not saved: ${(error as Error).message}`);
  }
}

/**
 * A class file has only its source's name and package. This adds to each recording's lines where
 * those files are, from the working directory.
 */
function addSourcePaths(recordings: string[]): void {
  const wanted = recordings.map(methodsByFile);
  const found = find(
    new Set(wanted.flatMap((files) => [...files.keys()].map((file) => basename(file)))),
  );
  for (const [index, files] of wanted.entries()) {
    const rows: LinesRow[] = [...files].flatMap(([file, methods]) => {
      const path = likeliest(candidates(file, found.get(basename(file)) ?? []), methods);
      return path === undefined || path === file ? [] : { file, path };
    });
    const text = rows.map((row) => `${toJson(row)}\n`).join("");
    if (text !== "") appendFileSync(join(recordings[index], LINES_FILE), text);
  }
}

function methodsByFile(directory: string): Map<string, Method[]> {
  const lines = new Lines();
  lines.load(join(directory, LINES_FILE));
  const files = new Map<string, Method[]>();
  for (const [key, { file, line }] of lines.entries()) {
    if (file === undefined) continue;
    const methods = files.get(file) ?? [];
    methods.push({ key, line });
    files.set(file, methods);
  }
  return files;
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

/** Those in the package's directory, a build's copies last; or else those that declare the package. */
function candidates(file: string, paths: string[]): string[] {
  const inPlace = file.includes("/") ? paths.filter((path) => `/${path}`.endsWith(`/${file}`)) : [];
  const isBuilt = (path: string): number =>
    Number(/(^|\/)(target|build|out)\//.test(path.slice(0, -file.length)));
  const declares = (path: string): boolean =>
    (PACKAGE.exec(textOf(path))?.[1] ?? "").replaceAll(".", "/") === file.replace(/\/?[^/]*$/, "");
  return (inPlace.length > 0 ? inPlace : paths.filter(declares)).sort(
    (a, b) => isBuilt(a) - isBuilt(b),
  );
}

/** Modules may have files of one name. This is the first with most methods where the class has them. */
function likeliest(paths: string[], methods: Method[]): string | undefined {
  if (paths.length < 2) return paths[0];
  const scores = paths.map((path) => {
    const text = textOf(path).split("\n");
    const isThere = ({ key, line = 0 }: Method): boolean =>
      text
        .slice(Math.max(line - HEAD_LINES, 0), line)
        .some((each) => each.includes(`${parseKey(key).method}(`));
    return methods.filter(isThere).length;
  });
  return paths[scores.indexOf(Math.max(...scores))];
}
