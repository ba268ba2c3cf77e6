import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { type Dependencies, dependenciesFile, type Settings } from "../../shared/settings.js";
import type { ModuleFile } from "./module-files.js";

/** The directory of the installed package that a file is in. */
const PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** These may lie among a project's packages without being asked for. Vite puts its settings there. */
const NEVER = /[\\/]node_modules[\\/](?:npm|pnpm|yarn|corepack|\.vite-temp)[\\/]/;

/** Yarn keeps packages in archives, which may be anywhere. */
const IN_ARCHIVE = /\.zip[\\/]node_modules[\\/]/;

/** The test of whether `dependencies` takes a module in. */
export function dependencyFilter(settings: Settings): (file: ModuleFile) => boolean {
  if (!settings.dependencies) return () => false;
  const { places, tools } = readDependencies(settings);
  const leftOut = new Set(tools);
  return ({ isDependency, path }) =>
    isDependency &&
    (places.some((place) => path.startsWith(place + sep)) || IN_ARCHIVE.test(path)) &&
    !NEVER.test(path) &&
    !leftOut.has(PACKAGE.exec(path)?.[0] ?? "");
}

function readDependencies({ report, root }: Settings): Dependencies {
  try {
    return JSON.parse(readFileSync(dependenciesFile(report), "utf8"));
  } catch {
    // This process has started after the launcher's end.
    return { places: [root], tools: [] };
  }
}
