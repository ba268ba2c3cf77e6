package flowtools.agent.record;

import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/**
 * The agent's only thread, which does all of its file I/O. The application's threads therefore open
 * no file, and their interrupts, stack depth and permissions do not matter.
 */
public final class WriterThread implements Runnable {
  private static final long SWEEP_NANOS = 100_000_000;

  /** How long the application may be held up while it leaves the writer no heap or no file. */
  private static final long PATIENCE_NANOS = 2_000_000_000;

  private final Recording recording;
  private final Recorders recorders = new Recorders(this);
  private final HeapReserve reserve = new HeapReserve();
  private final Thread thread = Sandbox.newThread(this, "flow-agent");

  /** Held during each pass. */
  private final Object working = new Object();

  /** Recorders with a full buffer: those that came in, and those that a pass is working through. */
  private ThreadRecorder queue;

  private ThreadRecorder taken;
  private volatile Runnable beforeLastPass;
  private volatile boolean sweepRequested;
  private volatile boolean awaited;
  private volatile boolean closing;
  private volatile boolean stopped;
  private volatile long nextSweep = System.nanoTime() + SWEEP_NANOS;

  private WriterThread(Recording recording) {
    this.recording = recording;
  }

  public static WriterThread start(Recording recording) {
    WriterThread writer = new WriterThread(recording);
    // Initializes the classes that a probe needs, while there is stack to spare.
    new ThreadRecorder(writer.thread, writer, null).enterSlowly(0, null);
    LockSupport.unpark(null);
    Stderr.open();
    FlowProbe.lookup = writer.recorders;
    FlowProbe.current();
    FlowInternals.afterShutdownHooks(
        new Runnable() {
          @Override
          public void run() {
            writer.close();
          }
        });
    writer.thread.setDaemon(true);
    writer.thread.start();
    return writer;
  }

  public boolean hasStopped() {
    return stopped;
  }

  /**
   * Has the writer run {@code action} when the JVM ends, while the journal can still be added to.
   */
  public void beforeLastPass(Runnable action) {
    beforeLastPass = action;
  }

  public void requestSweep() {
    sweepRequested = true;
    LockSupport.unpark(thread);
  }

  boolean runsOn(Thread other) {
    return other == thread;
  }

  void enqueue(ThreadRecorder recorder) {
    synchronized (this) {
      if (!recorder.queued) {
        recorder.queued = true;
        recorder.nextQueued = queue;
        queue = recorder;
      }
    }
    LockSupport.unpark(thread);
  }

  /**
   * Waits a moment for the writer. It blocks on a monitor, because wait() and sleep() would take
   * the thread's interrupt, and park() a permit that the application counts on.
   */
  void letWork() {
    awaited = true;
    Thread.yield();
    if (Sandbox.isActive()) {
      // The writer may be waiting, inside the security manager, for a lock that this thread holds.
      if (isStuck()) {
        stopped = true;
      }
      return;
    }
    synchronized (working) {
      // Getting in is the wait.
    }
  }

  /** Throws if the application has stopped waiting for the writer, and so has dropped events. */
  void checkRunning() throws IOException {
    if (stopped) {
      throw new IOException("the security manager kept the recorder waiting");
    }
  }

  private boolean isStuck() {
    Thread.State state = thread.getState();
    return (state == Thread.State.BLOCKED || state == Thread.State.WAITING)
        && System.nanoTime() - nextSweep > PATIENCE_NANOS;
  }

  @Override
  public void run() {
    try {
      writeUntilClosed();
      checkRunning();
      recording.finish();
    } catch (IOException | RuntimeException | Error e) {
      stopped = true;
      reserve.release();
      recording.abandon(e);
    } finally {
      stopped = true;
    }
  }

  private void writeUntilClosed() throws IOException {
    for (long sinceBlocking = System.nanoTime(); ; ) {
      boolean last = closing;
      try {
        Runnable action = last ? beforeLastPass : null;
        if (action != null) {
          // Once only: if the heap is full, the events matter more.
          beforeLastPass = null;
          action.run();
        }
        passWithReserve(last);
        if (last) {
          return;
        }
      } catch (OutOfMemoryError | IOException e) {
        // The events are still in their buffers, and the application may free what it holds.
        boolean passing =
            e instanceof OutOfMemoryError || String.valueOf(e.getMessage()).contains("open files");
        if (!passing || System.nanoTime() - sinceBlocking > PATIENCE_NANOS && (last || awaited)) {
          throw e;
        }
      }
      sinceBlocking = last || awaited ? sinceBlocking : System.nanoTime();
      // An interrupt, from code that interrupts every thread, would turn the pause into a spin.
      Thread.interrupted();
      LockSupport.parkNanos(nextSweep - System.nanoTime());
    }
  }

  private void passWithReserve(boolean last) throws IOException {
    synchronized (working) {
      try {
        pass(last);
      } catch (OutOfMemoryError e) {
        // Only now that the application waits, or it would take the reserve for itself.
        if (!(last || awaited) || !reserve.release()) {
          throw e;
        }
        sweepRequested = true;
        pass(last);
      }
      awaited = false;
      if (!last) {
        reserve.take();
      }
    }
  }

  private void pass(boolean last) throws IOException {
    checkRunning();
    if (last || sweepRequested || System.nanoTime() - nextSweep >= 0) {
      sweepRequested = false;
      nextSweep = System.nanoTime() + SWEEP_NANOS;
      recorders.sweep(recording, last);
      recording.sync();
    }
    // Only those queued so far, or busy threads could put off the next sweep for ever.
    if (taken == null) {
      taken = takeQueue();
    }
    while (taken != null && !last) {
      ThreadRecorder recorder = taken;
      taken = release(recorder);
      recorder.saveFull(recording);
    }
  }

  private synchronized ThreadRecorder takeQueue() {
    ThreadRecorder all = queue;
    queue = null;
    return all;
  }

  /** Lets the recorder be queued again, and returns the one that was behind it. */
  private synchronized ThreadRecorder release(ThreadRecorder recorder) {
    ThreadRecorder next = recorder.nextQueued;
    recorder.nextQueued = null;
    recorder.queued = false;
    return next;
  }

  private void close() {
    closing = true;
    LockSupport.unpark(thread);
    do {
      try {
        thread.join(PATIENCE_NANOS / 1_000_000);
      } catch (InterruptedException e) {
        // The JVM halts next, so nothing is left that could act on the interrupt.
      }
    } while (thread.isAlive() && !(Sandbox.isActive() && isStuck()));
  }
}
