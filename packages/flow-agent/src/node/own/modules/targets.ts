import { isAbsolute } from "node:path";
import { type Prefixes, pathFrom } from "../../shared/prefixes.js";
import type { ModuleFile } from "./module-files.js";

const ABOVE = /^\.\.(\/\.\.)*\/?$/;

/** A path that leaves a project, or leads to the copy of Yarn that it keeps. */
const NOT_OWN = /^\.\.\/|(^|\/)\.(yarn\/|pnp\.)/;

/** The indexes of the targets that take a module in. */
export function targetsOf(file: ModuleFile, { target, project }: Prefixes): number[] {
  if (project !== undefined) {
    const path = pathFrom(project, file.path);
    if (file.isDependency || isAbsolute(path) || NOT_OWN.test(path)) return [];
  }
  // A name goes up only as far as it must, so `../../` also takes in `../a.js` and `a.js`.
  const isBelow = (prefix: string): boolean =>
    !file.isDependency && ABOVE.test(prefix) && levelsUp(file.name) <= levelsUp(`${prefix}/`);
  const takes = (prefix: string): boolean =>
    prefix === "." ? !file.isDependency : prefixMatches(prefix, file, "") || isBelow(prefix);
  return [...target.keys()].filter((index) => target[index].some(takes));
}

function levelsUp(path: string): number {
  return (/^(\.\.\/)*/.exec(path)?.[0].length ?? 0) / "../".length;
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
