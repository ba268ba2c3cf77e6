import { Columns } from "./own/modules/columns.js";
import { Modules } from "./own/modules/modules.js";
import { SourceHooks } from "./own/modules/source-hooks.js";
import { isFormattingStack, isImporting } from "./own/modules/stack.js";
import { NamedKeys } from "./own/named/named-keys.js";
import { noteCheckpoint } from "./own/record/checkpoints.js";
import { inspection } from "./own/record/inspection.js";
import { MarksWriter } from "./own/record/marks-writer.js";
import { Recording } from "./own/record/recording.js";
import { Ticker } from "./own/record/ticker.js";
import { TraceWriter } from "./own/record/trace-writer.js";
import { Workers } from "./own/record/workers.js";
import { PausedRecording } from "./own/windows/paused-recording.js";
import { Windows } from "./own/windows/windows.js";
import type { CreateEngine, Engine, LoadBundle, Source, StripTypes } from "./shared/engine.js";
import type { LibrarySource } from "./shared/library-source.js";
import type { Shared, ThreadBuffer } from "./shared/memory.js";

export const createEngine: CreateEngine = (shared, threadId, dist, load, libraries) =>
  new ThreadEngine(shared, threadId, dist, load, libraries);

/** All of a thread's recorder but its hooks and its fast path. It runs in a realm of its own. */
class ThreadEngine implements Engine {
  readonly inspection = inspection;
  readonly named: NamedKeys;
  private readonly workers = new Workers();
  private readonly recording: Recording;
  private readonly marks: MarksWriter;
  private readonly writer: TraceWriter;
  private readonly modules: Modules;
  private readonly sourceHooks: SourceHooks;
  private readonly columns: Columns;
  private readonly windows: Windows;
  private finished = false;

  constructor(
    private readonly shared: Shared,
    private readonly threadId: number,
    dist: string,
    load: LoadBundle,
    libraries: LibrarySource[],
  ) {
    this.recording = shared.instrumentationLog
      ? new PausedRecording(shared, threadId, shared.instrumentationLog)
      : new Recording(shared, threadId);
    this.named = new NamedKeys(shared, this.recording);
    this.sourceHooks = new SourceHooks(shared, libraries);
    this.columns = new Columns(shared);
    this.marks = new MarksWriter(shared, this.recording);
    this.writer = new TraceWriter(shared, this.recording, this.marks, () => load("compressor.cjs"));
    this.modules = new Modules(shared, this.recording, dist, load);
    this.windows = new Windows(shared, this.recording, this.writer, this.workers);
  }

  instrument(source: Source, stripTypes: StripTypes): string {
    const code = this.sourceHooks.insert(source, this.modules.instrument(source, stripTypes));
    this.columns.compiled(source, code, this.threadId);
    return code;
  }

  shiftAt(script: string, position: number): number {
    return this.columns.shiftAt(script, position);
  }

  isFormattingStack(): boolean {
    return isFormattingStack();
  }

  isImporting(): boolean {
    return isImporting();
  }

  reportLoader(url: string): void {
    this.modules.reportLoader(url);
  }

  reportChild(): void {
    this.recording.tellLauncher("child", "");
  }

  reportUnrecognised(library: string): void {
    this.sourceHooks.reportUnrecognised(library);
  }

  isRecognised(library: string): boolean {
    return this.sourceHooks.isRecognised(library);
  }

  moduleName(location: string): string {
    return this.modules.nameOf(location);
  }

  empty(buffer: ThreadBuffer): void {
    this.recording.lock.hold(() => {
      if (!this.recording.exists) return this.marks.keepOpenSpans(buffer);
      this.recording.attempt(() => {
        this.saveOwn(buffer);
        if (this.writer.isCurrent(buffer)) noteCheckpoint(this.recording, buffer);
      });
      this.writer.rewind(buffer);
      this.marks.rewind(buffer);
    });
  }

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

  keepTime(receive: () => ThreadBuffer | undefined): void {
    new Ticker(this.shared, this.recording, this.writer).run(receive);
  }

  updateWorkers(started: ThreadBuffer[]): void {
    for (const buffer of started) this.workers.add(buffer);
    for (const buffer of this.workers.takeEnded()) {
      this.recording.lock.release(buffer.threadId);
      if (this.shared.settings.paused) this.windows.leave(buffer);
      else if (this.recording.exists) this.recording.attempt(() => this.writer.save(buffer, true));
      this.writer.close(buffer);
    }
  }

  look(mayOpen: boolean): void {
    this.windows.look(mayOpen);
  }

  follow(buffer: ThreadBuffer): ReturnType<Engine["follow"]> {
    return this.windows.follow(buffer);
  }

  recover(): void {
    this.recording.lock.release(this.threadId);
  }

  finish(buffer: ThreadBuffer, cache: object): void {
    if (this.finished) return;
    this.finished = true;
    this.modules.reportUnseen(Object.keys(cache));
    if (this.threadId === 0) this.windows.finish(buffer);
    if (!this.recording.exists) return;
    this.recording.heartbeat();
    this.save(buffer);
    if (this.threadId === 0) this.recording.attempt(() => this.recording.noteEnd("exit"));
  }

  private saveOwn(buffer: ThreadBuffer, depth?: number): void {
    // Once finished, the probe saves in the middle of an entry, where the depth is not yet true.
    if (!this.finished) this.writer.settleExits(buffer);
    this.writer.save(buffer, this.finished, depth);
  }
}
