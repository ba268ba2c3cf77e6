import { existsSync, unlinkSync, utimesSync, writeSync } from "node:fs";
import { basename, join } from "node:path";
import { type Extra, Mapping, parseIds, type Source } from "flow-format";
import {
  CLOCK_FILE,
  type EndReason,
  errorCode,
  IDS_FILE,
  idsLine,
  JOURNAL_FILE,
  type JournalLine,
  LINES_FILE,
  measureProcess,
  nextDirectory,
  printable,
  startLine,
  toJson,
  whileLocked,
} from "flow-format/internal";
import type { Opening } from "../../shared/engine.js";
import { Bytes, Control, hasWindows, type Shared } from "../../shared/memory.js";
import { extrasOf } from "../../shared/options.js";
import type { ReportKind, Settings } from "../../shared/settings.js";
import { takeDisk } from "./disk.js";
import { append, readFrom, writeAt } from "./files.js";
import { halt } from "./halt.js";
import { Lock } from "./lock.js";

const MAX_WARNINGS = 10;

/** No less than the file of `saveClock` takes. */
const CLOCK_BYTES = 24;

/** Ends the recording, with a message for the user. */
export class Stop extends Error {
  constructor(
    message: string,
    readonly reason: EndReason = "error",
  ) {
    super(message);
  }
}

/** One thread's view of its process's recording: the directory, the mapping and the journal. */
export class Recording {
  readonly lock: Lock;
  private mapping: Mapping | undefined;
  private idsRead = 0;
  private readonly reported = new Set<string>();
  /** The keys that this thread has given a row in lines.jsonl. */
  private readonly located = new Set<string>();

  constructor(
    protected readonly shared: Shared,
    readonly threadId: number,
  ) {
    this.lock = new Lock(shared.control, threadId);
  }

  get exists(): boolean {
    return this.shared.control[Control.directory] !== 0;
  }

  get stopped(): boolean {
    return this.shared.control[Control.stopped] !== 0;
  }

  /** Whether modules that load now are to get probes. */
  get takesModules(): boolean {
    return !this.stopped;
  }

  get opening(): Opening {
    return this.shared;
  }

  /** How this recording is written. Probes follow the process's settings instead. */
  get settings(): Settings {
    return this.opening.settings;
  }

  private get traceSuffix(): string {
    const { jsonl, gzip } = this.settings;
    return `.${jsonl ? "jsonl" : "flow"}${gzip ? ".gz" : ""}`;
  }

  /** The path of one of its files. */
  file(name: string): string {
    const number = this.shared.control[Control.directory];
    return join(this.settings.out, number > 1 ? `process-${number}` : "", name);
  }

  /** Runs file operations under the lock. If they fail, the recording stops and the program runs on. */
  attempt<T>(action: () => T): T | undefined {
    return this.lock.hold(() => {
      if (this.stopped) return undefined;
      try {
        if (!this.exists) this.claim();
        return action();
      } catch (error) {
        if (isOverflow(error)) throw error;
        this.stop(error as Error);
        return undefined;
      }
    });
  }

  /** For the last writes of a recording, which may have stopped because none succeeds. */
  despiteStop(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (isOverflow(error)) throw error;
      if (!this.stopped) this.stop(error as Error);
    }
  }

  /**
   * The IDs of keys, which are in ids.properties by the time that they are returned. With `lines`,
   * their `sources` are in lines.jsonl by then.
   */
  idsOf(keys: string[], sources: (Source | undefined)[] = []): number[] | undefined {
    return this.attempt(() => {
      if (this.shared.settings.lines) this.locate(keys, sources);
      const mapping = this.currentMapping();
      // If a stack overflow comes before the write, the mapping is read again from the file.
      this.mapping = undefined;
      const isNew = keys.map((key) => mapping.idOf(key) === undefined);
      const ids = keys.map((key) => mapping.assign(key));
      const lines = keys.map((key, i) => (isNew[i] ? idsLine(key, ids[i]) : ""));
      this.idsRead = append(this.file(IDS_FILE), lines.join(""));
      this.mapping = mapping;
      return ids;
    });
  }

  /** With the keys that other threads have added. */
  currentMapping(): Mapping {
    const file = this.file(IDS_FILE);
    if (!this.mapping) this.idsRead = 0;
    this.mapping ??= new Mapping();
    const added = existsSync(file) ? readFrom(file, this.idsRead) : new Uint8Array(0);
    for (const [key, id] of parseIds([added], file).entries()) this.mapping.add(key, id);
    this.idsRead += added.length;
    return this.mapping;
  }

  note(line: JournalLine): void {
    append(this.file(JOURNAL_FILE), `${toJson(line)}\n`);
  }

  atLimit(): Stop {
    return new Stop(`the limit of ${this.settings.limit} bytes was reached`, "limit");
  }

  /** Before `size` bytes are written: throws if the disk is nearly full. */
  needDisk(size: number): void {
    if (!takeDisk(this.shared, this.settings.out, size)) throw new Stop("the disk is nearly full");
  }

  /** Notes that all threads are saved up to this block's time. One that hangs has no later mark. */
  saveClock(block: Uint8Array): void {
    this.attempt(() => {
      const file = this.file(CLOCK_FILE);
      // It is removed at the exit, which the ticker outlives.
      if (existsSync(file)) writeAt(file, block, 0);
    });
  }

  noteEnd(reason: EndReason): void {
    if (reason === "exit" && existsSync(this.file(CLOCK_FILE))) unlinkSync(this.file(CLOCK_FILE));
    const marks = this.shared.bytes[Bytes.marks] || undefined;
    const { bytes } = measureProcess(this.file(""));
    const traces = bytes > 0 ? { suffix: this.traceSuffix, bytes } : undefined;
    const cause = this.shared.bytes[Bytes.lacking] > 0 ? "disk" : undefined;
    this.note({ type: "end", reason, cause, marks, traces });
  }

  /** Reports something that the target matches and that cannot be recorded. */
  skipped(name: string, reason: string): void {
    if (this.reported.has(name)) return;
    this.reported.add(name);
    this.noteSkipped(name, reason);
    const count = Atomics.add(this.shared.control, Control.warnings, 1);
    if (count < MAX_WARNINGS || this.shared.settings.debug) say(`${name}: not recorded: ${reason}`);
    else if (count === MAX_WARNINGS)
      say(`more is not recorded; ${JOURNAL_FILE} has the whole list`);
  }

  /** Shows other processes that this one is alive, and finds out if the directory is gone. */
  heartbeat(): void {
    this.attempt(() => utimesSync(this.file(JOURNAL_FILE), Date.now() / 1000, Date.now() / 1000));
  }

  tellLauncher(kind: ReportKind, value: string): void {
    try {
      append(this.shared.settings.report, `${kind}\t${printable(value)}\n`);
    } catch {
      // A daemon may outlive the launcher that started it.
    }
  }

  tellUser(message: string): void {
    say(message);
  }

  protected noteSkipped(name: string, reason: string): void {
    this.attempt(() => this.note({ type: "skipped", name, reason }));
  }

  protected addLines(text: string): void {
    const size = Buffer.byteLength(text);
    if (size > this.shared.bytes[Bytes.room]) throw this.atLimit();
    if (size > 0) append(this.file(LINES_FILE), text);
    this.shared.bytes[Bytes.room] -= size;
  }

  /** Under the lock of `out`, before a directory is chosen in it. */
  protected makeRoom(): void {}

  private locate(keys: string[], sources: (Source | undefined)[]): void {
    const rows = keys.map((name, i) =>
      sources[i] && !this.located.has(name) ? `${toJson({ name, ...sources[i] })}\n` : "",
    );
    this.addLines(rows.join(""));
    for (const [i, key] of keys.entries()) if (sources[i]) this.located.add(key);
  }

  protected claim(): void {
    const { settings, epoch } = this.opening;
    const { out, ids } = settings;
    const initial = ids === undefined ? "" : Buffer.from(readFrom(ids, 0)).toString();
    const directory = whileLocked(out, () => {
      this.makeRoom();
      const chosen = nextDirectory(out);
      const start = startLine("node", process.versions.node);
      append(join(chosen, JOURNAL_FILE), `${toJson(start)}\n`);
      return chosen === out ? "." : basename(chosen);
    });
    this.shared.control[Control.directory] = Number(/\d+/.exec(directory) ?? 1);
    this.tellLauncher("recording", directory);
    const extras: Extra[] = extrasOf(settings);
    const { interval } = settings;
    if (interval !== undefined) {
      append(this.file(CLOCK_FILE), "");
      this.shared.bytes[Bytes.room] -= CLOCK_BYTES;
    }
    if (extras.length > 0) this.note({ type: "marks", extras, epoch: epoch.wall, interval });
    const [target, exclude] = [settings.target, settings.exclude].map((prefixes) =>
      prefixes.map(([typed]) => typed),
    );
    this.note({ type: "selection", target, exclude, io: settings.io, catches: settings.catches });
    if (initial !== "") append(this.file(IDS_FILE), initial);
  }

  private stop(error: Error): void {
    this.shared.control[Control.stopped] = 1;
    const reason = error instanceof Stop ? error.reason : "error";
    const isWindow = hasWindows(this.shared.settings);
    if (isWindow) halt(this.shared, reason);
    let why = error.message;
    try {
      if (!this.exists) this.tellLauncher("failed", "");
      else if (!existsSync(this.file(JOURNAL_FILE))) why = "the recording was deleted";
      else if (!isWindow) this.noteEnd(reason);
    } catch {
      // Without a last line, readers report the recording as cut short, which it is.
    }
    this.tellUser(`${this.settings.out}: recording stopped: ${why}; the program runs on`);
  }
}

/** A stack overflow is the program's own, and what it interrupted can be tried again. */
export function isOverflow(error: unknown): boolean {
  const { name, message } = error as Error;
  // V8 compiles a regular expression at its first use, and has another error for that.
  if (name === "SyntaxError") return message.endsWith(": Stack overflow");
  return name === "RangeError" && errorCode(error) === undefined;
}

/** Writes to the real stderr: process.stderr may be the program's, and a test may be reading it. */
export function say(message: string): void {
  try {
    writeSync(2, `flow-agent: ${printable(message)}\n`);
  } catch {
    // There is nowhere else to say it.
  }
}
