import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Settings } from "../settings.js";

const DEPENDENCIES = "node_modules/";

export interface ModuleFile {
  path: string;
  /** The first part of its functions' keys. */
  name: string;
  isDependency: boolean;
}

/** Undefined for what is not a file, such as `node:fs` or `evalmachine.<anonymous>`. */
export function moduleAt(location: string, root: string): ModuleFile | undefined {
  let path = location;
  try {
    if (location.startsWith("file:")) path = fileURLToPath(location);
  } catch {
    return undefined;
  }
  if (!isAbsolute(path)) return undefined;
  const fromRoot = `/${relative(root, path).replaceAll(sep, "/")}`;
  const last = fromRoot.lastIndexOf(`/${DEPENDENCIES}`);
  const name = fromRoot.slice(last < 0 ? 1 : last + 1 + DEPENDENCIES.length);
  return { path, name, isDependency: last >= 0 };
}

export function isTarget({ name, isDependency }: ModuleFile, { target }: Settings): boolean {
  return target.some((prefix) => (prefix === "." ? !isDependency : name.startsWith(prefix)));
}

export function isExcluded(key: string, { exclude }: Settings): boolean {
  return exclude.some((prefix) => key.startsWith(prefix));
}

/** The target that would take in a module and its neighbours. */
export function prefixOf({ name }: ModuleFile): string {
  return /^(\.\.\/)*(@[^/]*\/)?[^/]*\/?/.exec(name)?.[0] ?? name;
}
