import { relative, resolve, sep } from "node:path";

/** Which modules and functions are recorded. Each of the user's prefixes comes in all its forms. */
export interface Prefixes {
  /** In the order that the user gave them. */
  target: string[][];
  exclude: string[][];
  /** For a target that was worked out: the directory outside which it takes nothing. */
  project?: string | undefined;
}

/** Yarn's path for one instance of a package: a hash, how many levels to go up, and the rest. */
const VIRTUAL = /^(.*?[\\/])(?:__virtual__|\$\$virtual)[\\/][^\\/]+[\\/](\d{1,3})[\\/](.*)$/;

export function withoutVirtual(path: string): string {
  const [, base, levels, rest] = VIRTUAL.exec(path) ?? [];
  return base ? withoutVirtual(resolve(base, "../".repeat(Number(levels)), rest)) : path;
}

export function pathFrom(directory: string, path: string): string {
  return relative(directory, path).replaceAll(sep, "/");
}

/** A dependency is named by what follows the last `node_modules/`. */
export function moduleName(fromRoot: string): string {
  return fromRoot.replace(/^(.*\/)?node_modules\/(?=.)/, "");
}
