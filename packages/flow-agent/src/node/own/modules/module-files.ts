import { existsSync, lstatSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { moduleName, pathFrom, withoutVirtual } from "../../shared/prefixes.js";

export interface ModuleFile {
  /** Its real path. */
  path: string;
  /** The first part of its functions' keys. */
  name: string;
  isDependency: boolean;
  /** The path that it was loaded by, which may lead through links, and that path as a name. */
  loadedAs: { path: string; name: string };
  /** For a file of a workspace or a linked package: the package's name, and the path within it. */
  inPackage: { name: string; path: string } | undefined;
}

interface Package {
  name: string;
  directory: string;
}

/** Finds where modules really are. It sees every module, so it asks about each path once. */
export class ModuleFiles {
  private readonly modules = new Map<string, ModuleFile>();
  private readonly realDirectories = new Map<string, string>();
  private readonly packages = new Map<string, Package | undefined>();

  constructor(private readonly root: string) {}

  /** Undefined for what is not a file, such as `node:fs` or `evalmachine.<anonymous>`. */
  moduleAt(location: string): ModuleFile | undefined {
    const given = pathOf(location);
    if (given === undefined) return undefined;
    const file = this.modules.get(given) ?? this.find(given);
    this.modules.set(given, file);
    return file;
  }

  private find(given: string): ModuleFile {
    const path = this.realPath(withoutVirtual(given));
    const fromRoot = pathFrom(this.root, path);
    const name = moduleName(fromRoot);
    const isDependency = name !== fromRoot;
    const owner = isDependency ? undefined : this.packageOf(dirname(path));
    return {
      path,
      name,
      isDependency,
      loadedAs: {
        path: given,
        name: given === path ? name : moduleName(pathFrom(this.root, given)),
      },
      inPackage: owner && { name: owner.name, path: pathFrom(owner.directory, path) },
    };
  }

  private realPath(path: string): string {
    const directory = dirname(path);
    if (directory === path) return path;
    const real = this.realDirectories.get(directory) ?? this.realPath(directory);
    this.realDirectories.set(directory, real);
    const joined = join(real, basename(path));
    try {
      return lstatSync(joined).isSymbolicLink() ? realpathSync(joined) : joined;
    } catch {
      // It is in one of Yarn's archives, or only in a loader's memory.
      return joined;
    }
  }

  /** The project itself, and what lies around it, is no package that it imports. */
  private packageOf(directory: string): Package | undefined {
    if (dirname(directory) === directory || (this.root + sep).startsWith(directory + sep))
      return undefined;
    if (!this.packages.has(directory)) {
      const name = packageNameIn(directory);
      this.packages.set(directory, name ? { name, directory } : this.packageOf(dirname(directory)));
    }
    return this.packages.get(directory);
  }
}

function pathOf(location: string): string | undefined {
  try {
    if (location.startsWith("file:")) return fileURLToPath(location);
  } catch {
    return undefined;
  }
  if (!isAbsolute(location)) return undefined;
  // Vite and tsx put a query after a path too.
  const [bare] = location.split("?");
  return bare !== location && !existsSync(location) && existsSync(bare) ? bare : location;
}

function packageNameIn(directory: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
    return typeof name === "string" ? name : undefined;
  } catch {
    return undefined;
  }
}
