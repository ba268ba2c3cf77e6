import { pathToFileURL } from "node:url";
import { storableKey } from "flow-format/internal";
import type { Source } from "../../shared/engine.js";
import type { Shared } from "../../shared/memory.js";
import type { Syntax } from "../parse/code.js";
import { type Recording, say } from "../record/recording.js";
import type { Request } from "../rewrite/request.js";
import type { ModuleFile } from "./module-files.js";
import { isExcluded, prefixOf, targetsOf } from "./targets.js";

export const SYNTAXES: Record<string, Syntax[] | undefined> = {
  script: ["script"],
  module: ["module"],
  commonjs: ["commonjs"],
  either: ["commonjs", "module"],
  imported: ["module", "commonjs"],
  "module-typescript": ["module"],
  "commonjs-typescript": ["commonjs"],
  typescript: ["commonjs", "module"],
};

/** Puts the modules that match, loaded or scanned, in the recording, and tells the launcher. */
export class MatchedModules {
  private readonly reportedTargets = new Set<number>();

  constructor(
    private readonly shared: Shared,
    private readonly recording: Recording,
  ) {}

  /** `text` is what the file holds. */
  requestFor(file: ModuleFile, source: Source, text: string | undefined): Request {
    const { settings, token } = this.shared;
    const debug = (message: string): void => {
      if (settings.debug) say(message);
    };
    return {
      code: source.code,
      text,
      syntaxes: SYNTAXES[source.format] ?? [],
      module: file.name,
      path: file.loadedAs.path,
      realPath: file.path,
      url: pathToFileURL(file.loadedAs.path).href,
      lines: settings.lines,
      root: settings.root,
      hasQuery: source.location.includes("?") && !file.loadedAs.path.includes("?"),
      token,
      throws: settings.throws,
      async: settings.async,
      catches: settings.catches,
      columnOffset: source.columnOffset ?? 0,
      fromVm: source.fromVm ?? false,
      exclusions: [settings.exclude, file.loadedAs.name, file.inPackage],
      wants(key) {
        const excluded = isExcluded(file, key.slice(storableKey(file.name).length), settings);
        if (excluded) debug(`skipped ${key}: excluded`);
        return !excluded;
      },
      skipped: (key, reason) => this.skipped(file, reason, key),
      idsOf: (keys, sources) => {
        const done = source.format === "scanned" ? "scanned" : "instrumented";
        debug(`${done} ${file.name}: ${keys.length} keys`);
        if (keys.length === 0) {
          // So that the closing line does not say that no code was loaded.
          if (source.format !== "scanned" && !this.recording.exists)
            this.recording.tellLauncher("loaded", prefixOf(file));
          return undefined;
        }
        this.report(file);
        return this.recording.idsOf(keys, sources);
      },
    };
  }

  skipped(file: ModuleFile, reason: string, name = file.name): void {
    this.report(file);
    this.recording.skipped(name, reason);
  }

  private report(file: ModuleFile): void {
    for (const index of targetsOf(file, this.shared.settings)) {
      if (!this.reportedTargets.has(index)) this.recording.tellLauncher("matched", `${index}`);
      this.reportedTargets.add(index);
    }
  }
}
