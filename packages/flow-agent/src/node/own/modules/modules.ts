import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LoadBundle, Source, StripTypes } from "../../shared/engine.js";
import type { Shared } from "../../shared/memory.js";
import type * as Dialects from "../parse/dialects.js";
import type { Recording } from "../record/recording.js";
import type * as Rewriter from "../rewrite/index.js";
import { dependencyFilter } from "./dependencies.js";
import { MatchedModules, SYNTAXES } from "./matched-modules.js";
import { type ModuleFile, ModuleFiles } from "./module-files.js";
import { isExcluded, prefixOf, targetsOf } from "./targets.js";

const MAX_PREFIXES = 16;

/** Decides which modules are recorded, and has them rewritten. */
export class Modules {
  private rewriter: typeof Rewriter | undefined;
  private dialects: typeof Dialects | undefined;
  private cache: Rewriter.Cache | undefined;
  private readonly seen = new Set<string>();
  private readonly matched: MatchedModules;
  private readonly files: ModuleFiles;
  private readonly isWantedDependency: (file: ModuleFile) => boolean;
  private readonly prefixes = { loaded: new Set<string>(), dependency: new Set<string>() };

  /** Test runners compile a module again for every test file, and Node 20 what it finds is CommonJS. */
  private readonly last = new Map<string, [code: string, result: string]>();

  constructor(
    private readonly shared: Shared,
    private readonly recording: Recording,
    private readonly dist: string,
    private readonly load: LoadBundle,
  ) {
    this.files = new ModuleFiles(shared.settings.root);
    this.isWantedDependency = dependencyFilter(shared.settings);
    this.matched = new MatchedModules(shared, recording);
  }

  instrument(source: Source, stripTypes: StripTypes): string {
    const { code, format } = source;
    // node:vm takes any name, and one that is a path from the working directory means that file.
    const isPath = source.fromVm && existsSync(source.location);
    const location = isPath ? resolve(source.location) : source.location;
    const file = SYNTAXES[format] && this.recording.takesModules && this.select(location);
    if (!file || code.includes(this.shared.token)) return code;
    if (format === "imported" && !/(\.[cm]?js|[\\/][^.\\/]*)$/.test(file.path)) return code;
    // This will reach _compile, perhaps through a transpiler, unless another hook supplied it.
    const isForCompile = source.forRequire || format.startsWith("commonjs");
    if (source.fromLoadHook && isForCompile && textOf(file) === withoutBom(code)) return code;

    this.seen.add(file.path);
    const name = source.fromVm ? `${format} ${file.path}` : file.path;
    const [lastCode, lastResult] = this.last.get(name) ?? [];
    if (lastCode === code && lastResult !== undefined) return lastResult;
    try {
      const result = this.rewrite(file, source, stripTypes) ?? code;
      if (source.fromVm || format === "imported") this.last.set(name, [code, result]);
      return result;
    } catch (error) {
      this.matched.skipped(
        file,
        `it cannot be parsed (${(error as Error).message}), so it runs as it is`,
      );
      return code;
    }
  }

  /** Reports the modules in require's cache that a loader compiled without any hook seeing it. */
  reportUnseen(paths: string[]): void {
    for (const path of paths.filter((each) => /\.[cm]?[jt]sx?$/.test(each))) {
      const file = this.select(path);
      if (!file || this.seen.has(file.path)) continue;
      if (!/function|=>|\)\s*\{/.test(textOf(file) ?? "")) continue;
      // The loader thread may have seen it.
      const keys = this.recording.attempt(() => [...this.recording.currentMapping().entries()]);
      if (keys?.every(([key]) => !key.startsWith(`${file.name}#`))) {
        this.matched.skipped(file, "a loader compiled it without passing Node's hooks");
      }
    }
  }

  reportLoader(url: string): void {
    const file = this.select(url);
    if (file) this.matched.skipped(file, "it runs on Node's loader thread, with its imports");
  }

  /** The name that a file has in keys. */
  nameOf(location: string): string {
    return this.files.moduleAt(location)?.name ?? location;
  }

  private select(location: string): ModuleFile | undefined {
    const { settings } = this.shared;
    const file = this.files.moduleAt(location);
    if (!file || dirname(file.path) === this.dist) return undefined;
    if (targetsOf(file, settings).length > 0 || this.isWantedDependency(file))
      return isExcluded(file, "#", settings) ? undefined : file;
    const kind = file.isDependency ? "dependency" : "loaded";
    const known = this.prefixes[kind];
    if (known.size < MAX_PREFIXES && !known.has(prefixOf(file)) && !this.recording.exists) {
      known.add(prefixOf(file));
      this.recording.tellLauncher(kind, prefixOf(file));
    }
    return undefined;
  }

  private rewrite(file: ModuleFile, source: Source, stripTypes: StripTypes): string | undefined {
    const { cache } = this.shared.settings;
    this.rewriter ??= this.load<typeof Rewriter>("rewriter.cjs");
    if (cache !== undefined)
      this.cache ??= new this.rewriter.Cache(cache, (path) =>
        this.recording.tellLauncher("cached", path),
      );
    const code = source.format.endsWith("typescript")
      ? stripTypes(source.code, pathToFileURL(file.loadedAs.path).href)
      : source.code;
    const onDisk = textOf(file);
    // Stripping puts spaces in place of types, so the code can stand for the file's text.
    const isInPlace = onDisk === withoutBom(source.code) && code.length === source.code.length;
    const text = isInPlace ? code : onDisk;
    return this.rewriter.rewrite(
      this.matched.requestFor(file, { ...source, code }, text),
      this.cache,
      this.parseDialect,
    );
  }

  private readonly parseDialect: Dialects.ParseDialect = (text, plugins) => {
    this.dialects ??= this.load<typeof Dialects>("dialects.cjs");
    return this.dialects.parseDialect(text, plugins);
  };
}

function textOf({ path }: ModuleFile): string | undefined {
  try {
    return withoutBom(readFileSync(path, "utf8"));
  } catch {
    // A loader may supply a module that is not on the disk.
    return undefined;
  }
}

function withoutBom(text: string): string {
  return text.replace(/^\ufeff/, "");
}
