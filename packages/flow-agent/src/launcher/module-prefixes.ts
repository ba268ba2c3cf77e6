import { readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, resolve, sep } from "node:path";
import { isDirectory } from "flow-format/internal";
import { moduleName, pathFrom, withoutVirtual } from "../node/shared/prefixes.js";
import { searchedFrom } from "./project/node-project.js";

/** The forms that a prefix may have in module names. The first is the one that was typed. */
export function prefixForms(prefix: string, root: string): string[] {
  return [...new Set([asTyped(prefix, root), ...behindLinks(prefix, root)])];
}

/** A prefix as a shell completes it, in the form that module names have. */
function asTyped(prefix: string, root: string): string {
  if (isAbsolute(prefix)) return nameOf(prefix, root, /[\\/]$/.test(prefix) || isDirectory(prefix));
  return moduleName(prefix.replaceAll(sep, "/")).replace(/^(\.\/)+/, "") || ".";
}

/** The real places of what a prefix names, as a path or as a package. */
function behindLinks(prefix: string, root: string): string[] {
  // These two are about where code really is, so they do not take in what is linked from there.
  if (/^\.[\\/]?$|(^|[\\/])node_modules[\\/]?$/.test(prefix)) return [];
  const [, path, member] = /^([^#]*)(.*)$/s.exec(prefix.replaceAll(sep, "/")) ?? [];
  const cut = path.lastIndexOf("/") + 1;
  const [parent, start] = [path.slice(0, cut), path.slice(cut)];
  const bases = /^\.{0,2}\//.test(path) ? [root] : [root, ...searchedFrom(root)];
  return bases.flatMap((base) => {
    const directory = realPlace(resolve(base, parent));
    if (directory === undefined) return [];
    const links = linksIn(directory, start)
      .filter((link) => member === "" || link === join(directory, start))
      .flatMap((link) => realPlace(link) ?? [])
      // A link back to a directory above does not make all of that a part of this one.
      .filter((place) => start !== "" || !(directory + sep).startsWith(place + sep))
      .map((place) => nameOf(place, root, isDirectory(place)) + member);
    if (parent === "") return links;
    // A whole absolute path to a directory is that directory, and not the start of its neighbours.
    const isWhole = start === "" || (isAbsolute(path) && isDirectory(path));
    return [nameOf(join(directory, start), root, isWhole) + member, ...links];
  });
}

/** The links whose names begin with `start`, and those in such a scope of packages. */
function linksIn(directory: string, start: string): string[] {
  try {
    return readdirSync(directory, { withFileTypes: true })
      .filter(({ name }) => name.startsWith(start) && name !== "node_modules")
      .flatMap((entry) => {
        const path = join(directory, entry.name);
        if (entry.isSymbolicLink()) return [path];
        return start.startsWith("@") ? linksIn(path, "") : [];
      });
  } catch {
    // A prefix need not be a path at all.
    return [];
  }
}

function realPlace(path: string): string | undefined {
  try {
    return realpathSync(withoutVirtual(path));
  } catch {
    return undefined;
  }
}

function nameOf(path: string, root: string, isWholeDirectory: boolean): string {
  const fromRoot = pathFrom(root, path);
  return fromRoot === "" ? "." : moduleName(fromRoot + (isWholeDirectory ? "/" : ""));
}
