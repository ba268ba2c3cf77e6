import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Origin, Original } from "../rewrite/source-map.js";
import { lineStartsOf, SCRIPT_BREAKS } from "../rewrite/text-lines.js";

/** A source's URL in a map, and where that was. */
export type Found = [url: string | null, path: string | null];

/** Finds the files that one module's source map names. */
export class Originals {
  private readonly paths = new Map<Original, string | undefined>();
  private readonly texts = new Map<Original, [text: string, lineStarts: number[]]>();

  constructor(private readonly modulePath: string) {}

  /** Its real place. Undefined if it is not there, as in most published packages. */
  pathOf(original: Original): string | undefined {
    if (!this.paths.has(original)) this.paths.set(original, find(original.url, this.modulePath));
    return this.paths.get(original);
  }

  found(): Found[] {
    return Array.from(this.paths, ([{ url }, path]) => [url, path ?? null]);
  }

  wordAt({ original, line, column }: Origin): string | undefined {
    const [text, starts] = this.texts.get(original) ?? this.read(original);
    const position = (starts[line] ?? text.length) + column;
    return /^[\p{ID_Start}$_][\p{ID_Continue}$]*/u.exec(text.slice(position, position + 200))?.[0];
  }

  /** False if its text is not known. */
  lacks(original: Original, word: string): boolean {
    const [text] = this.texts.get(original) ?? this.read(original);
    return text !== "" && !text.includes(word);
  }

  private read(original: Original): [string, number[]] {
    const text = String(original.content ?? this.textOnDisk(original));
    const read: [string, number[]] = [text, lineStartsOf(text, SCRIPT_BREAKS)];
    this.texts.set(original, read);
    return read;
  }

  private textOnDisk(original: Original): string {
    try {
      return readFileSync(this.pathOf(original) ?? "", "utf8");
    } catch {
      return "";
    }
  }
}

export function isStillThere([url, path]: Found, modulePath: string): boolean {
  return (find(url, modulePath) ?? null) === path;
}

function find(url: string | null, modulePath: string): string | undefined {
  if (url === null) return undefined;
  try {
    // A bundler's `webpack://name/./src/a.js` is a path from the package that it built.
    const path = url.startsWith("file:")
      ? fileURLToPath(url)
      : join(packageAround(modulePath), decodeURIComponent(new URL(url).pathname));
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function packageAround(path: string): string {
  const directory = dirname(path);
  const isTop = directory === path || existsSync(join(directory, "package.json"));
  return isTop ? directory : packageAround(directory);
}
