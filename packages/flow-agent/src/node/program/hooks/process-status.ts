import {
  Bytes,
  Control,
  depthOf,
  type Shared,
  State,
  type ThreadBuffer,
} from "../../shared/memory.js";
import { allSavedFile, type ReportKind } from "../../shared/settings.js";
import type { realFs } from "../bridge/real-fs.js";
import { harmlessly } from "../patch/harmlessly.js";
import type { Probe } from "../probe/probe.js";

/** Tells the launcher which processes there are, and whether one that is killed had saved all its calls. */
export class ProcessStatus {
  /** The file that exists while all is saved. */
  private file: string | undefined;
  private workers = 0;

  constructor(
    private readonly shared: Shared,
    private readonly buffer: ThreadBuffer,
    private readonly probe: Probe,
    private readonly fs: ReturnType<typeof realFs>,
  ) {
    probe.marks.beforeChange = () => this.notAllSaved();
  }

  /** This process or its child has started, and may run on after the command. */
  started(pid: number): void {
    const kind: ReportKind = "process";
    this.write(this.shared.settings.report, "a", `${kind}\t${pid}\n`);
  }

  /**
   * After a save on the main thread. If the process is killed before its next call, as a test
   * runner's child is when it has sent its results, its recording is whole.
   */
  saved(): void {
    const { control, bytes, settings } = this.shared;
    const directory = control[Control.directory];
    if (this.file || this.workers > 0 || directory === 0 || settings.paused) return;
    // The exit of an open call would not be noticed.
    if (depthOf(this.buffer) > this.buffer.state[State.floor]) return;
    this.file = allSavedFile(settings.report, directory);
    this.write(this.file, "w", `${bytes[Bytes.marks]}`);
  }

  /** While a worker runs, all is never known to be saved. */
  setWorkers(running: number): void {
    this.workers = running;
    this.notAllSaved();
  }

  private notAllSaved(): void {
    const { file } = this;
    if (file === undefined) return;
    this.probe.quietly(() => {
      try {
        this.fs.unlinkSync(file);
      } catch (error) {
        // After a stack overflow, the next call tries again. Otherwise the launcher has gone.
        if ((error as NodeJS.ErrnoException).code === undefined) throw error;
      }
    });
    this.file = undefined;
  }

  /** This turns the fast path off too, so that the next entry calls `notAllSaved`. */
  private write(path: string, flags: string, text: string): void {
    const { openSync, writeSync, closeSync } = this.fs;
    this.probe.quietly(() =>
      harmlessly(() => {
        const fd = openSync(path, flags);
        harmlessly(() => writeSync(fd, text));
        closeSync(fd);
      }),
    );
  }
}
