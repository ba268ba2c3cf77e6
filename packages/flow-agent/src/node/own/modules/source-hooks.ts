import { writeFileSync } from "node:fs";
import { errorCode } from "flow-format/internal";
import type { Source } from "../../shared/engine.js";
import { injectedNames, insertionsIn } from "../../shared/injected.js";
import type { LibraryFile, LibrarySource } from "../../shared/library-source.js";
import type { Shared } from "../../shared/memory.js";
import { say } from "../record/recording.js";

type KnownFile = LibraryFile & { name: string };

/**
 * Puts hooks into the source of libraries. An ES module or a bundle exports nothing that could be
 * wrapped, and a wrapper would show in the stack of a test's failure.
 */
export class SourceHooks {
  private readonly files: KnownFile[];
  private readonly extras: Map<string, string>;
  private readonly reported = new Set<string>();

  constructor(
    private readonly shared: Shared,
    libraries: LibrarySource[],
  ) {
    this.files = [...libraries].flatMap(copyFiles);
    this.extras = new Map(Array.from(libraries, ({ name, extra }) => [name, extra]));
  }

  /** `code` is that of the source, with its probes if the library is itself a target. */
  insert(source: Source, code: string): string {
    const { location, format, fromLoadHook, forRequire } = source;
    if (this.files.length === 0 || !location.includes("node_modules")) return code;
    const path = location.replaceAll("\\", "/").replace(/\?.*/, "");
    const file = this.files.find(
      (each) => each.path.test(path) && code.includes(each.contains ?? ""),
    );
    if (file?.warning) this.sayOnce(file.name, file.warning);
    if (!file || file.hooks.length === 0) return code;
    // This will reach _compile, and must be as it was written if it is to get probes there.
    if (fromLoadHook && (forRequire || format.startsWith("commonjs"))) return code;
    const names = injectedNames(this.shared.token);
    if (code.includes(`${names.notify}(`)) return code;
    const probes = insertionsIn(code, names);
    const plain = probes.reduceRight(
      (text, [from, to]) => text.slice(0, from) + text.slice(to),
      code,
    );
    if (!file.hooks.every(({ after, isOptional }) => isOptional || plain.search(after) >= 0)) {
      this.reportUnrecognised(file.name);
      return code;
    }
    const calls = file.hooks.flatMap(({ after, handler, args, inExpression }) => {
      const call = `${names.notify}("${file.name}","${handler}",${args})${inExpression ? "||" : ";"}`;
      return [...plain.matchAll(after)].map((found) => ({
        at: pastProbes(found.index + found[0].length, probes),
        call: names.open + call + names.close,
      }));
    });
    return calls
      .sort((a, b) => b.at - a.at)
      .reduce((text, { at, call }) => text.slice(0, at) + call + text.slice(at), code);
  }

  reportUnrecognised(name: string): void {
    const extra = this.extras.get(name);
    const loss = extra === "io" ? "statements are not recorded" : `${extra} are not marked`;
    this.sayOnce(name, `this version of ${name} is not recognised, so its ${loss}`);
  }

  isRecognised(name: string): boolean {
    return !this.reported.has(name);
  }

  /** Once for the whole command, whose test runner may start a process for each file. */
  private sayOnce(name: string, message: string): void {
    if (this.reported.has(name)) return;
    this.reported.add(name);
    try {
      const file = `${this.shared.settings.report}.${name.replace(/[:/]/g, "-")}`;
      writeFileSync(file, "", { flag: "wx" });
    } catch (error) {
      if (errorCode(error) === "EEXIST") return;
    }
    say(message);
  }
}

/** Into this realm: the arrays and patterns that are given inherit methods that the program may replace. */
function copyFiles({ name, files }: LibrarySource): KnownFile[] {
  return Array.from(files, (file) => ({
    ...file,
    name,
    path: new RegExp(file.path),
    hooks: Array.from(file.hooks, (hook) => ({
      ...hook,
      after: new RegExp(hook.after, `${hook.after.flags}g`),
    })),
  }));
}

/** Where a position of the text as it was written is in the text with probes. */
function pastProbes(position: number, probes: [number, number][]): number {
  return probes.reduce((at, [from, to]) => (from <= at ? at + to - from : at), position);
}
