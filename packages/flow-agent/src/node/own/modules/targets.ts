import type { Prefixes } from "../../shared/prefixes.js";
import type { ModuleFile } from "./module-files.js";

const ABOVE = /^\.\.(\/\.\.)*\/?$/;

/** The indexes of the targets that take a module in. */
export function targetsOf(file: ModuleFile, { target }: Prefixes): number[] {
  // The names of modules below the working directory do not start with the way up to it.
  const isBelow = !file.isDependency && !file.name.startsWith("../");
  const takes = (prefix: string): boolean =>
    prefix === "."
      ? !file.isDependency
      : prefixMatches(prefix, file, "") || (isBelow && ABOVE.test(prefix));
  return [...target.keys()].filter((index) => target[index].some(takes));
}

/** `member` is the part of a key from its `#`. */
export function isExcluded(file: ModuleFile, member: string, { exclude }: Prefixes): boolean {
  return exclude.some((forms) => forms.some((prefix) => prefixMatches(prefix, file, member)));
}

export function isSelected(file: ModuleFile, prefixes: Prefixes): boolean {
  return targetsOf(file, prefixes).length > 0 && !isExcluded(file, "#", prefixes);
}

/** The target that would take in a module and its neighbours: `src/` for `src/db/pool.js`. */
export function prefixOf({ name }: ModuleFile): string {
  return /^(\.\.\/)*(@[^/]*\/)?[^/]*\/?/.exec(name)?.[0] ?? name;
}

function prefixMatches(
  prefix: string,
  { name, loadedAs, inPackage }: ModuleFile,
  member: string,
): boolean {
  if ((name + member).startsWith(prefix) || (loadedAs.name + member).startsWith(prefix))
    return true;
  // Only by its whole name or its scope: `test` is not meant for all of a package called `testbed`.
  if (!inPackage || !(prefix.startsWith("@") || prefix.length >= inPackage.name.length))
    return false;
  return `${inPackage.name}/${inPackage.path}${member}`.startsWith(prefix);
}
