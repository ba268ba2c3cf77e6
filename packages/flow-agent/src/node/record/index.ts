import type { LoadBundle } from "../isolate.js";
import type { Shared, ThreadBuffer } from "../memory.js";
import { Columns, isFormattingStack } from "./columns.js";
import { Modules, type Source, type StripTypes } from "./modules.js";
import { Recording } from "./recording.js";
import { TraceWriter } from "./trace-writer.js";
import { Workers } from "./workers.js";

export type { Source } from "./modules.js";

/** All of a thread's recorder but its hooks and its fast path. It runs in a realm of its own. */
export class Engine {
  private readonly workers = new Workers();
  private readonly recording: Recording;
  private readonly writer: TraceWriter;
  private readonly modules: Modules;
  private readonly columns: Columns;
  private finished = false;

  constructor(
    shared: Shared,
    private readonly threadId: number,
    dist: string,
    load: LoadBundle,
  ) {
    this.recording = new Recording(shared, threadId);
    this.columns = new Columns(shared);
    this.writer = new TraceWriter(shared, this.recording, () => load("compressor.cjs"));
    this.modules = new Modules(shared, this.recording, dist, () => load("rewriter.cjs"));
  }

  instrument(source: Source, stripTypes: StripTypes): string {
    const code = this.modules.instrument(source, stripTypes);
    this.columns.compiled(source, code, this.threadId);
    return code;
  }

  shiftAt(script: string, position: number): number {
    return this.columns.shiftAt(script, position);
  }

  isFormattingStack(): boolean {
    return isFormattingStack();
  }

  reportLoader(url: string): void {
    this.modules.reportLoader(url);
  }

  reportChild(): void {
    this.recording.tellLauncher("child", "");
  }

  /** Saves this thread's buffer, and makes it empty. */
  empty(buffer: ThreadBuffer): void {
    this.recording.lock.hold(() => {
      this.recording.attempt(() => this.saveOwn(buffer));
      this.writer.rewind(buffer);
    });
  }

  /** Saves this thread's events, as if it were at `depth`, and its workers'. */
  save(buffer: ThreadBuffer, depth?: number): void {
    this.recording.attempt(() => {
      this.saveOwn(buffer, depth);
      for (const worker of this.workers.all()) this.writer.save(worker, this.finished);
    });
  }

  tick(buffer: ThreadBuffer): void {
    this.recording.heartbeat();
    this.recording.attempt(() => {
      this.saveOwn(buffer);
      for (const worker of this.workers.idle()) this.writer.save(worker, false);
    });
  }

  /** Takes on new workers, and saves and forgets those that have ended. */
  updateWorkers(started: ThreadBuffer[]): void {
    for (const buffer of started) this.workers.add(buffer);
    for (const buffer of this.workers.takeEnded()) {
      this.recording.lock.release(buffer.threadId);
      if (this.recording.exists) this.recording.attempt(() => this.writer.save(buffer, true));
      this.writer.close(buffer);
    }
  }

  /** After V8 has cut this thread's code short, which skips every `finally`. */
  recover(): void {
    this.recording.lock.release(this.threadId);
  }

  /** `cache` is require's. The main thread also ends the journal. */
  finish(buffer: ThreadBuffer, cache: object): void {
    if (this.finished) return;
    this.finished = true;
    this.modules.reportUnseen(Object.keys(cache));
    if (!this.recording.exists) return;
    this.recording.heartbeat();
    this.save(buffer);
    if (this.threadId === 0)
      this.recording.attempt(() => this.recording.note({ type: "end", reason: "exit" }));
  }

  private saveOwn(buffer: ThreadBuffer, depth?: number): void {
    // Once finished, the probe saves in the middle of an entry, where the depth is not yet true.
    if (!this.finished) this.writer.settleExits(buffer);
    this.writer.save(buffer, this.finished, depth);
  }
}
