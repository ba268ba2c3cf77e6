package flowtools.agent.record;

import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import java.io.IOException;

/**
 * The thread that does all of a recording's I/O, from its start to its end. The application's
 * threads open no file, so their interrupts, stack depth, permissions and mocks do not matter.
 */
public final class WriterThread implements Runnable, PassBarrier.Pass {
  private static final int ABANDON_TRIES = 60;
  private static final long ABANDON_PAUSE_NANOS = 1_000_000_000;

  /**
   * Writing a file loads these, and so does an error that passes its handlers. If that happens on a
   * full heap, the JVM prints a failed assertion.
   */
  private static final String[] FILE_CLASSES = {
    "java.io.RandomAccessFile$1",
    "java.io.RandomAccessFile$2",
    "jdk.internal.misc.Blocker",
    "java.io.FileNotFoundException",
    "java.lang.SecurityException",
    "java.nio.file.InvalidPathException"
  };

  private enum State {
    RECORDING,
    /** The JVM or the window is ending, and the next pass is the last. */
    CLOSING,
    /** No more events are saved, and no thread waits for room. */
    STOPPED
  }

  /** See {@link FlowWindow}. */
  public final int window;

  /** For the hooks that mark spans. */
  public final Marker marker;

  final boolean hasMarks;
  final boolean marksThrows;

  /** Null without {@code time}. */
  final Ticker ticker;

  final WordEncoder encoder = new WordEncoder(BufferBudget.encodedSize());

  private final Recording recording;
  private final Recorders recorders = new Recorders(this);
  private final FullBuffers fullBuffers = new FullBuffers();
  private final PassBarrier barrier = new PassBarrier();
  private final WriterPasses passes;
  private final Thread thread = Sandbox.newThread(this, "flow-agent");
  private volatile State state = State.RECORDING;
  private volatile Runnable beforeLastPass;
  private volatile boolean closesOpenCalls;

  public WriterThread(Recording recording, int window) {
    this.window = window;
    this.recording = recording;
    this.passes = new WriterPasses(recording, recorders, fullBuffers);
    this.hasMarks = recording.options.hasMarks();
    this.marksThrows = recording.options.marksThrows;
    this.ticker = recording.options.interval > 0 ? new Ticker(recording, this) : null;
    this.marker = new Marker(recording, recorders, this);
    recorders.install();
  }

  /** Begins to record. */
  public void start() {
    // Initializes the classes that a probe needs, while there is stack to spare.
    ThreadRecorder warmUp = new ThreadRecorder(thread, this, null);
    warmUp.enterSlowly(FlowWords.id(0), null);
    FlowThreads.wake(null);
    loadFileClasses();
    Stderr.open();
    LastHook.closes(this);
    recording.begin();
    if (ticker != null) {
      warmUp.marks.close();
      ticker.start();
    }
    synchronized (this) {
      thread.start();
      FlowWindow.open = window;
    }
  }

  /** Ends a window, and the calls that are open in it. Returns when all is saved and let go. */
  public void stop() {
    FlowWindow.open = FlowWindow.ENDLESS;
    closesOpenCalls = true;
    close();
    LastHook.forget();
    passes.releaseReserve();
    marker.close();
    recorders.forget();
  }

  public boolean hasStopped() {
    return state == State.STOPPED;
  }

  /**
   * Has the writer run {@code action} when the recording ends, while the journal can still be added
   * to.
   */
  public void beforeLastPass(Runnable action) {
    beforeLastPass = action;
  }

  public void requestSweep() {
    passes.requestSweep();
    FlowThreads.wake(thread);
  }

  boolean closesOpenCalls() {
    return closesOpenCalls;
  }

  void enqueue(ThreadRecorder recorder) {
    fullBuffers.add(recorder);
    FlowThreads.wake(thread);
  }

  /** Waits for one pass at most. Returns false, and stops the recording, if none will come. */
  boolean awaitPass() {
    passes.markAwaited();
    // The writer may be waiting, inside the security manager, for a lock that this thread holds.
    boolean mayBlock = !Sandbox.isActive();
    if (FlowThreads.hasEnded(thread) || !mayBlock && isStuck()) {
      advanceTo(State.STOPPED);
      return false;
    }
    if (mayBlock) {
      barrier.await(thread);
    }
    return true;
  }

  /** Throws if the application has stopped waiting for the writer, and so has dropped events. */
  void checkRunning() throws IOException {
    if (hasStopped()) {
      throw new IOException("the security manager kept the recorder waiting");
    }
  }

  @Override
  public void run() {
    synchronized (this) {
      // No file is there before the window is open.
    }
    try {
      barrier.runPasses(this);
    } catch (Throwable e) {
      advanceTo(State.STOPPED);
      passes.releaseReserve();
      marker.close();
      balance();
      abandon(e);
    } finally {
      advanceTo(State.STOPPED);
    }
  }

  @Override
  public boolean pass() throws IOException {
    passes.pause();
    checkRunning();
    if (state != State.CLOSING) {
      passes.attempt(false);
      return true;
    }
    Runnable action = beforeLastPass;
    beforeLastPass = null;
    try {
      if (action != null) {
        action.run();
      }
    } catch (OutOfMemoryError e) {
      // The events matter more.
    }
    if (!passes.attempt(true)) {
      return true;
    }
    checkRunning();
    passes.finish();
    return false;
  }

  private static void loadFileClasses() {
    for (String name : FILE_CLASSES) {
      try {
        Class.forName(name, false, null);
      } catch (ClassNotFoundException | SecurityException e) {
        // They differ by release.
      }
    }
  }

  private void balance() {
    try {
      recorders.balance(recording);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      // The calls stay open, in a recording that says it was cut short.
    }
  }

  /**
   * The message and the last line of the journal need heap, which the application may free now that
   * it no longer waits.
   */
  private void abandon(Throwable cause) {
    for (int tries = 0; tries < ABANDON_TRIES; tries++) {
      try {
        recording.abandon(cause);
        return;
      } catch (OutOfMemoryError e) {
        FlowThreads.pause(ABANDON_PAUSE_NANOS);
      }
    }
  }

  private boolean isStuck() {
    if (!passes.isOverdue()) {
      return false;
    }
    Thread.State doing = thread.getState();
    return doing == Thread.State.BLOCKED || doing == Thread.State.WAITING;
  }

  private synchronized void advanceTo(State next) {
    if (state != State.STOPPED) {
      state = next;
    }
  }

  void close() {
    FlowInternals.pin();
    try {
      passes.markAwaited();
      passes.startGracePeriod();
      advanceTo(State.CLOSING);
      FlowThreads.wake(thread);
      while (awaitPass()) {
        // Until the thread has ended. Thread.join() could be intercepted.
      }
    } finally {
      FlowInternals.unpin();
    }
  }
}
