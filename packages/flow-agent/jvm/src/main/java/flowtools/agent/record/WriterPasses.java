package flowtools.agent.record;

import flowtools.agent.ids.CannotOpenYet;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import java.io.IOException;

/**
 * What the writer thread does. Each pass saves the full buffers. Some are also sweeps, which save
 * all that every thread has so far.
 */
final class WriterPasses {
  private static final long SWEEP_NANOS = 100_000_000;

  /** How long the application may be held up by a writer that cannot go on. */
  private static final long MAX_STALL_NANOS = 2_000_000_000;

  private final Recording recording;
  private final Recorders recorders;
  private final FullBuffers fullBuffers;
  private final HeapReserve reserve = new HeapReserve();
  private volatile boolean sweepRequested;
  private volatile long lastSweep = System.nanoTime();
  private volatile long graceStart = lastSweep;

  /** Whether a thread has waited since the last pass that succeeded. */
  private volatile boolean awaited;

  private long stalledSince = lastSweep;

  WriterPasses(Recording recording, Recorders recorders, FullBuffers fullBuffers) {
    this.recording = recording;
    this.recorders = recorders;
    this.fullBuffers = fullBuffers;
    // The application may fill the heap before the first pass.
    reserve.take();
  }

  void requestSweep() {
    sweepRequested = true;
  }

  void markAwaited() {
    awaited = true;
  }

  boolean isOverdue() {
    long now = System.nanoTime();
    return now - lastSweep > MAX_STALL_NANOS && now - graceStart > MAX_STALL_NANOS;
  }

  /**
   * Puts off {@link #isOverdue}: a writer that is no longer blocked needs time for its next sweep.
   */
  void startGracePeriod() {
    graceStart = System.nanoTime();
  }

  /** Sleeps until the next sweep is due, or the writer is woken. */
  void pause() {
    long passed = System.nanoTime() - lastSweep;
    FlowThreads.pause(passed < 0 ? SWEEP_NANOS : SWEEP_NANOS - passed);
  }

  /** Returns false if it lacked heap or a file, which the application may yet free. */
  boolean attempt(boolean last) throws IOException {
    try {
      passWithReserve(last);
      awaited = false;
      stalledSince = System.nanoTime();
      return true;
    } catch (OutOfMemoryError | CannotOpenYet e) {
      // The events are still in their buffers, where a sweep finds them.
      sweepRequested = true;
      if (!awaited) {
        stalledSince = System.nanoTime();
      } else if (System.nanoTime() - stalledSince > MAX_STALL_NANOS) {
        throw e;
      }
      return false;
    }
  }

  /** After the last pass. */
  void finish() throws IOException {
    recording.finish();
    for (int tries = 0; !recording.trySaveEnd(); tries++) {
      if (tries == MAX_STALL_NANOS / SWEEP_NANOS) {
        throw new IOException("no file descriptor was free for its last line");
      }
      FlowThreads.pause(SWEEP_NANOS);
    }
  }

  /** Leaves heap for the message and the last line of the journal. */
  void releaseReserve() {
    reserve.release();
  }

  private void passWithReserve(boolean last) throws IOException {
    try {
      pass(last);
    } catch (OutOfMemoryError e) {
      // Only now that the application waits, or it would take the reserve for itself.
      if (!awaited || !reserve.release()) {
        throw e;
      }
      sweepRequested = true;
      pass(last);
    }
    if (!last) {
      reserve.take();
    }
  }

  private void pass(boolean last) throws IOException {
    Stderr.flush();
    long now = System.nanoTime();
    // A faked clock may stand still or go back.
    if (last || sweepRequested || now - lastSweep >= SWEEP_NANOS || now - lastSweep <= 0) {
      sweepRequested = false;
      lastSweep = now;
      long time = recording.clock.now();
      recorders.sweep(recording, last);
      recording.sync();
      recording.saveClock(time);
    }
    if (!last) {
      fullBuffers.save(recording);
      recording.flush();
    }
  }
}
