import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Source } from "../../shared/engine.js";
import { injectedNames, insertionsIn } from "../../shared/injected.js";
import type { Shared } from "../../shared/memory.js";
import { append, readFrom } from "../record/files.js";

interface Script {
  code: string;
  /** By position. The same few positions make most stack traces, and a line can be megabytes long. */
  shifts: Map<number, number>;
}

/** Knows how far probes have moved the columns of each script. */
export class Columns {
  /** By the name that V8 has for it. Undefined for one that has no probes. */
  private readonly scripts = new Map<string, Script | undefined>();
  /** Where the loader thread leaves the scripts that it made for others, one JSON line each. */
  private readonly file: string;
  private fileRead = 0;

  constructor(private readonly shared: Shared) {
    this.file = `${shared.settings.report}.${shared.token}`;
  }

  /** Takes note of the code that is compiled in place of a source. */
  compiled(source: Source, code: string, threadId: number): void {
    const { location, format, fromLoadHook } = source;
    if (code === source.code) {
      // It may have had its probes put in by an earlier hook.
      if (this.scripts.get(location) && !code.includes(this.shared.token))
        this.note(location, undefined);
      return;
    }
    const isByPath = format.startsWith("commonjs") && location.startsWith("file:");
    for (const name of isByPath ? [location, fileURLToPath(location)] : [location]) {
      this.note(name, code);
      if (fromLoadHook && threadId !== 0) this.noteForOtherThreads(name, code);
    }
  }

  /** How much was inserted before a position of a script, on its line. */
  shiftAt(name: string, position: number): number {
    if (!this.scripts.has(name)) {
      this.note(name, undefined);
      this.readOtherThreads();
    }
    const script = this.scripts.get(name);
    if (!script) return 0;
    const shift = script.shifts.get(position) ?? this.measure(script.code, position);
    script.shifts.set(position, shift);
    return shift;
  }

  private note(name: string, code: string | undefined): void {
    this.scripts.set(name, code === undefined ? undefined : { code, shifts: new Map() });
  }

  private noteForOtherThreads(name: string, code: string): void {
    try {
      append(this.file, `${JSON.stringify([name, code])}\n`);
    } catch {
      // A daemon may outlive the launcher and its directory. Its columns then stay shifted.
    }
  }

  private measure(code: string, position: number): number {
    let start = position;
    while (start > 0 && !"\n\r\u2028\u2029".includes(code[start - 1])) start--;
    const insertions = insertionsIn(code.slice(start, position), injectedNames(this.shared.token));
    return insertions.reduce((sum, [from, to]) => sum + to - from, 0);
  }

  private readOtherThreads(): void {
    if (!existsSync(this.file)) return;
    const added = readFrom(this.file, this.fileRead);
    const whole = added.subarray(0, added.lastIndexOf(0x0a) + 1);
    for (const line of Buffer.from(whole).toString().split("\n").slice(0, -1)) {
      const [name, code]: string[] = JSON.parse(line);
      this.note(name, code);
    }
    this.fileRead += whole.length;
  }
}
