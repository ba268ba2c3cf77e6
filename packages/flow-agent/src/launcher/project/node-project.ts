import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Dependencies, dependenciesFile } from "../../node/shared/settings.js";
import type { RunFiles } from "../run-files.js";
import { entriesOf, mayBeOwn, textOf, upFrom } from "./directories.js";

type Versions = Record<string, unknown>;

interface Manifest {
  workspaces?: unknown;
  dependencies?: Versions;
  devDependencies?: Versions;
  optionalDependencies?: Versions;
  peerDependencies?: Versions;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

/** The directory of the package that a directory is in, or of that package's workspace. */
export function findNodeProject(directory: string): string | undefined {
  const above = upFrom(directory);
  const packages = above.filter((each) => existsSync(join(each, "package.json")));
  const workspace = above.find(
    (each) => manifestIn(each).workspaces || existsSync(join(each, "pnpm-workspace.yaml")),
  );
  // A directory may have a package.json only to say what type its modules are.
  const nearest = packages.find((each) => Object.keys(manifestIn(each)).join() !== "type");
  return workspace ?? nearest ?? packages[0];
}

/** Tells the recorders where the project's dependencies are, and which only its development needs. */
export function writeDependencies({ project, report }: RunFiles): void {
  const here = realpathSync(".");
  const root = project ?? findNodeProject(here);
  const own = root === undefined ? [] : packagesBelow(root);
  const needed = reachedFrom(own, (manifest) => namesIn(manifest, false));
  const all = reachedFrom(own, (manifest, isOwn) => [
    ...namesIn(manifest, true),
    ...Object.keys((isOwn && manifest.devDependencies) || {}),
  ]);
  const dependencies: Dependencies = {
    places: [root ?? here, ...searchedFrom(root ?? here).flatMap((each) => realPlace(each) ?? [])],
    tools: [...all].filter((each) => !needed.has(each)),
  };
  writeFileSync(dependenciesFile(report), JSON.stringify(dependencies));
}

/** An optional peer is needed only if something else asks for it, as ts-node is by an ORM. */
function namesIn(manifest: Manifest, withOptionalPeers: boolean): string[] {
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    (name) => withOptionalPeers || !manifest.peerDependenciesMeta?.[name]?.optional,
  );
  return [...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }), ...peers];
}

/** The real directories of these packages, and of all that they lead to. */
function reachedFrom(
  own: string[],
  next: (manifest: Manifest, isOwn: boolean) => string[],
): Set<string> {
  const reached = new Set(own);
  for (const directory of reached) {
    const places = searchedFrom(directory).filter((each) => existsSync(each));
    for (const name of next(manifestIn(directory), own.includes(directory))) {
      const found = places.map((each) => join(each, name)).find((each) => existsSync(each));
      if (found) reached.add(realpathSync(found));
    }
  }
  return reached;
}

/** Where Node looks for a package. */
export function searchedFrom(directory: string): string[] {
  const above = dirname(directory) === directory ? [] : searchedFrom(dirname(directory));
  return [join(directory, "node_modules"), ...above];
}

function packagesBelow(directory: string): string[] {
  const entries = entriesOf(directory);
  return [
    ...(entries.some(({ name }) => name === "package.json") ? [directory] : []),
    ...entries.filter(mayBeOwn).flatMap(({ name }) => packagesBelow(join(directory, name))),
  ];
}

function realPlace(path: string): string | undefined {
  return existsSync(path) ? realpathSync(path) : undefined;
}

function manifestIn(directory: string): Manifest {
  try {
    return JSON.parse(textOf(join(directory, "package.json"))) ?? {};
  } catch {
    return {};
  }
}
