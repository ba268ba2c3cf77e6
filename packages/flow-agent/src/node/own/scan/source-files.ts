import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, extname, join, sep } from "node:path";
import type { Prefixes } from "../../shared/prefixes.js";

const SOURCE = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;

/** The files at or below these paths that may be modules, each with its path's index. */
export function* sourceFiles(paths: string[], { target }: Prefixes): Generator<[number, string]> {
  const prefixes = target.flat().filter((prefix) => prefix !== ".");
  const isTargeted = (name: string): boolean =>
    prefixes.some((prefix) => `${name}/`.startsWith(prefix) || prefix.startsWith(`${name}/`));
  const visited = new Set<string>();

  function* below(path: string, from = ""): Generator<string> {
    const stats = attempt(() => statSync(path));
    if (stats?.isFile() && (SOURCE.test(path) || isScript(path))) yield path;
    if (!stats?.isDirectory()) return;
    const real = realpathSync(path) + sep;
    // A link back to a directory above does not make all of that a part of this one.
    if (visited.has(real) || from.startsWith(real)) return;
    visited.add(real);
    const scope = /(?:^|[\\/])node_modules(?:[\\/](@[^\\/]+))?$/.exec(path);
    for (const name of attempt(() => readdirSync(path).sort()) ?? []) {
      if (name.startsWith(".") && !SOURCE.test(name)) continue;
      if (scope && !isTargeted(scope[1] ? `${scope[1]}/${name}` : name)) continue;
      yield* below(join(path, name), real);
    }
  }
  for (const [index, path] of paths.entries()) {
    visited.clear();
    for (const file of below(path)) yield [index, file];
  }
}

/** Such as `bin/www`. */
function isScript(path: string): boolean {
  const file = extname(basename(path)) === "" ? attempt(() => openSync(path, "r")) : undefined;
  if (file === undefined) return false;
  const start = Buffer.alloc(100);
  attempt(() => readSync(file, start));
  closeSync(file);
  return /^#!.*\bnode\b/.test(start.toString());
}

/** What cannot be read, such as a link to nothing, cannot be loaded either. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
