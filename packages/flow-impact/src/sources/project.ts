import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, posix, resolve } from "node:path";
import { outlineJava } from "./java.js";
import type { Part } from "./outline.js";
import { outlineScript } from "./script.js";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const OTHER_SOURCE = /\.(?:kt|scala|groovy|vue|svelte)$/;
const BUILT = /^(?:target|build|dist|out|coverage)$/;

/** The source files on disk, by the paths that the recording has for them. */
export class Project {
  private readonly texts = new Map<string, string | undefined>();
  private readonly installed = new Map<string, boolean>();

  constructor(readonly root: string) {}

  /** With LF for CRLF. Undefined if it cannot be read. */
  readonly textOf = (path: string): string | undefined => {
    if (!this.texts.has(path)) {
      const text = attempt(() => readFileSync(resolve(this.root, path), "utf8"));
      this.texts.set(path, text?.replace(/^\ufeff|\r(?=\n)/g, ""));
    }
    return this.texts.get(path);
  };

  /** Undefined for another language, and for text that does not parse. */
  outline(path: string, text: string): Part[] | undefined {
    if (path.endsWith(".java")) return outlineJava(text);
    if (!SCRIPT.test(path)) return undefined;
    return attempt(() =>
      outlineScript(text, path, (specifier) => this.isInstalled(specifier, dirname(path))),
    );
  }

  /** All of them, since a file with no function is in no recording, and may still pass a constant on. */
  *sources(directory = ""): Generator<string> {
    const entries = attempt(() => readdirSync(join(this.root, directory), { withFileTypes: true }));
    for (const entry of entries ?? []) {
      const path = posix.join(directory, entry.name);
      if (entry.isFile() && isSource(path)) yield path;
      const isBuilt = BUILT.test(entry.name) && !/(?:^|\/)src\//.test(path);
      if (entry.isDirectory() && !isBuilt && !/^\.|^node_modules$/.test(entry.name))
        yield* this.sources(path);
    }
  }

  /** Whether it is Node's or a dependency, and so no alias and no package of the workspace. */
  private isInstalled(specifier: string, directory: string): boolean {
    const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] as string;
    const key = `${directory}\n${name}`;
    if (!this.installed.has(key)) {
      const [here, above] = [resolve(this.root, directory), resolve(this.root, directory, "..")];
      const real = attempt(() => realpathSync(join(here, "node_modules", name)));
      const isFound =
        real?.includes("node_modules") ?? (above !== here && this.isInstalled(name, above));
      this.installed.set(key, isFound);
    }
    return isBuiltin(specifier) || (name !== "" && this.installed.get(key) === true);
  }
}

export function isSource(path: string): boolean {
  return path.endsWith(".java") || SCRIPT.test(path) || OTHER_SOURCE.test(path);
}

export function isOfJvm(path: string): boolean {
  return /\.(?:java|kt|scala|groovy)$/.test(path);
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
