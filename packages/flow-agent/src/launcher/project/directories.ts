import { type Dirent, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A directory and those above it, up to the top of its repository. */
export function upFrom(directory: string): string[] {
  const isTop = dirname(directory) === directory || existsSync(join(directory, ".git"));
  return [directory, ...(isTop ? [] : upFrom(dirname(directory)))];
}

/** Hidden directories and installed packages hold nothing of a project's own. */
export function mayBeOwn(entry: Dirent): boolean {
  return entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules";
}

/** Empty for what cannot be read. */
export function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Empty for what cannot be read. */
export function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8").replace(/^\ufeff/, "");
  } catch {
    return "";
  }
}
