import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isDirectory } from "flow-format/internal";
import { pathFrom } from "../../node/shared/prefixes.js";
import { findBuild, prefixesOfBuild } from "./jvm-build.js";
import { findNodeProject } from "./node-project.js";
import { type Tool, toolOf } from "./tool.js";

const PREFIXES_SHOWN = 3;

/** What is recorded when no target is given. */
export interface OwnCode {
  target: string[];
  exclude: string[];
  /** The start of `target` that is Node's. A large build's packages would not fit in its variable. */
  modules: string[];
  /** The directory of a Node project, outside which its target takes nothing. */
  project: string | undefined;
  /** Says so to the user. */
  message: string;
}

interface Found {
  target: string[];
  exclude?: string[];
  /** The file that it was read from. */
  from: string;
}

/** Undefined if neither the command nor the directory tells. */
export async function findOwnCode(
  command: readonly string[],
  only?: string,
  cwd = ".",
): Promise<OwnCode | undefined> {
  const tool = toolOf(command);
  const here = realpathSync(cwd);
  const named = resolve(here, tool.path ?? ".");
  const path = existsSync(named) ? realpathSync(named) : here;
  const directory = isDirectory(path) ? path : dirname(path);
  // Node under a build tool is a part of the build. But a package's scripts may run anything.
  const runtime = only ?? (tool.name === undefined || tool.name === "node" ? undefined : "jvm");
  const project = runtime === "jvm" ? undefined : findNodeProject(directory);
  const jvm = runtime === "node" ? undefined : await findClasses(tool, path, directory, project);
  const found: Found[] = [];
  if (project !== undefined) {
    const fromHere = pathFrom(here, project);
    found.push({ target: [fromHere ? `${fromHere}/` : "."], from: join(project, "package.json") });
  }
  const modules = found[0]?.target ?? [];
  if (jvm?.target.length) found.push(jvm);
  if (found.length === 0) return undefined;
  const parts = found.map(({ target, from }) => `${listed(target)} (from ${relative(here, from)})`);
  return {
    target: found.flatMap(({ target }) => target),
    exclude: jvm?.exclude ?? [],
    modules,
    project,
    message: `recording ${parts.map((part) => `--target ${part}`).join(" and ")}`,
  };
}

async function findClasses(
  tool: Tool,
  path: string,
  directory: string,
  project: string | undefined,
): Promise<Found | undefined> {
  const build = findBuild(directory);
  const ofBuild = (): Found | undefined =>
    build === undefined ? undefined : { target: prefixesOfBuild(build), from: build };
  if (tool.name !== "java" || tool.path === undefined) {
    // A Node project that only lies inside a JVM's build is not taken to run it.
    const isInside = tool.name === "node" && build && project?.startsWith(dirname(build) + sep);
    return isInside ? undefined : ofBuild();
  }
  if (path === directory) return undefined;
  // The sources know more than their jar: the other modules, and what was shaded in.
  const isBuilt = build && /(^|\/)(target|build)\//.test(pathFrom(dirname(build), path));
  const sources = isBuilt ? ofBuild() : undefined;
  if (sources?.target.length) return sources;
  // Its library builds tables as it loads, which no other start should pay for.
  const { prefixesOfJar } = await import("./jar.js");
  return { ...prefixesOfJar(path), from: path };
}

function listed(prefixes: string[]): string {
  const more = prefixes.length - PREFIXES_SHOWN;
  return prefixes.slice(0, PREFIXES_SHOWN).join("+") + (more > 0 ? ` and ${more} more` : "");
}
