import { closeSync } from "node:fs";
import { type Mapping, parseIds, type Source } from "flow-format";
import {
  clearRecording,
  IDS_FILE,
  idsLine,
  isInUse,
  printable,
  toJson,
} from "flow-format/internal";
import { NO_WAKING } from "../../shared/control.js";
import type { Opening } from "../../shared/engine.js";
import { Bytes, Control, type Shared } from "../../shared/memory.js";
import type { ReportKind } from "../../shared/settings.js";
import { append, readFrom, writeAll } from "../record/files.js";
import { Recording, say } from "../record/recording.js";
import { type Entry, InstrumentationLog } from "./instrumentation-log.js";

/** These are true of the process, and so of each window. */
const FOR_EACH_WINDOW: ReportKind[] = ["matched", "loaded", "dependency"];

/** The recording of a paused process: its latest window's, and between windows none. */
export class PausedRecording extends Recording {
  private readonly log: InstrumentationLog;

  constructor(shared: Shared, threadId: number, memory: SharedArrayBuffer) {
    super(shared, threadId);
    this.log = new InstrumentationLog(memory);
    const { ids } = shared.settings;
    if (threadId !== 0 || ids === undefined) return;
    const initial = parseIds([readFrom(ids, 0)], ids).entries();
    this.log.add(Array.from(initial, ([key, id]): Entry => ["id", key, id]));
  }

  override get opening(): Opening {
    return this.log.current().opening ?? this.shared;
  }

  override get takesModules(): boolean {
    return true;
  }

  get hasMatched(): boolean {
    return [...this.log.current().notes].some((note) => note.startsWith("report\tmatched\t"));
  }

  /** Under the lock: takes the window's directory, and puts in it what is known. May throw. */
  open(opening: Opening): void {
    const { control, bytes } = this.shared;
    this.log.open(opening);
    bytes[Bytes.room] = opening.settings.limit ?? Number.POSITIVE_INFINITY;
    bytes[Bytes.marks] = bytes[Bytes.spans] = 0;
    bytes[Bytes.taken] = bytes[Bytes.nextLook] = bytes[Bytes.lacking] = 0;
    control[Control.directory] = 0;
    this.claim();
    this.copy();
    control[Control.stopped] = 0;
  }

  override idsOf(keys: string[], sources: (Source | undefined)[] = []): number[] {
    return this.logged(() => this.log.idsOf(keys, this.shared.settings.lines ? sources : []));
  }

  override currentMapping(): Mapping {
    return this.log.current().mapping;
  }

  override tellLauncher(kind: ReportKind, value: string): void {
    if (FOR_EACH_WINDOW.includes(kind)) this.logged(() => this.logReport(kind, value));
    else this.report(kind, value);
  }

  override tellUser(message: string): void {
    this.report("say", message);
  }

  /** Under the lock: writes the report's last line, and closes it. */
  closeReport(kind: ReportKind, value: string): void {
    const { control } = this.shared;
    const fd = control[Control.report];
    this.report(kind, value);
    control[Control.report] = 0;
    try {
      if (fd !== 0) closeSync(fd);
    } catch {
      // The program has closed it.
    }
  }

  protected override noteSkipped(name: string, reason: string): void {
    this.logged(() => this.log.note(["skipped", name, reason]));
  }

  /** No launcher has done this for a window. */
  protected override makeRoom(): void {
    const { out, append: appends } = this.settings;
    if (!appends && !isInUse(out)) clearRecording(out);
  }

  private logReport(kind: ReportKind, value: string): void {
    const { pid, platform } = process;
    const advice = platform === "win32" ? NO_WAKING : `record it with: flow-agent --pid ${pid}`;
    if (kind === "matched" && !this.hasMatched) say(`process ${pid} is paused; ${advice}`);
    this.log.note(["report", kind, value]);
  }

  private report(kind: ReportKind, value: string): void {
    this.lock.hold(() => {
      const fd = this.shared.control[Control.report];
      try {
        if (fd !== 0) writeAll(fd, Buffer.from(`${kind}\t${printable(value)}\n`), null);
      } catch {
        // The controller then gives up waiting, and says so.
      }
    });
  }

  /** Adds to the log, and so to the window, if one is open. */
  private logged<T>(add: () => T): T {
    return this.lock.hold(() => {
      const result = add();
      this.attempt(() => this.copy());
      return result;
    });
  }

  private copy(): void {
    this.log.copy((entries) => {
      let [ids, rows] = ["", ""];
      for (const entry of entries) {
        if (entry[0] === "id") ids += idsLine(entry[1], entry[2]);
        else if (entry[0] === "line") rows += `${toJson({ name: entry[1], ...entry[2] })}\n`;
        else if (entry[0] === "report") this.report(entry[1], entry[2]);
        else if (entry[0] === "skipped")
          this.note({ type: "skipped", name: entry[1], reason: entry[2] });
      }
      append(this.file(IDS_FILE), ids);
      if (this.settings.lines) this.addLines(rows);
    });
  }
}
