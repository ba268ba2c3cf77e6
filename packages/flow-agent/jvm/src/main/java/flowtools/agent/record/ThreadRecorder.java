package flowtools.agent.record;

import flowtools.agent.output.Events;
import flowtools.agent.output.Recording;
import flowtools.agent.output.TraceFile;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;

/**
 * One thread's events on their way to its file. The owner fills one buffer while the writer thread
 * empties the other. Any call on the owner's side may overflow the stack, so fields that belong
 * together change with no call between them.
 */
final class ThreadRecorder extends FlowProbe {
  /** Room for a run of exits and an entry. */
  private static final int HEADROOM = 2 * Events.MAX_LENGTH;

  /** The fast path's wide store needs a little-endian processor that takes any alignment. */
  private static final boolean WIDE_STORES =
      Arrays.asList("amd64", "x86_64", "x86", "i386", "aarch64", "ppc64le")
          .contains(System.getProperty("os.arch"));

  /** Links of {@link Recorders} and of {@link FullBuffers}. */
  ThreadRecorder nextInBucket;

  ThreadRecorder nextQueued;
  boolean queued;

  /** Null in a recording that has none. */
  final ThreadMarks marks;

  final TraceFile file;

  /** Whether it was made to follow a task, before the thread had the name of its first call. */
  boolean awaitsName;

  private final WeakReference<Thread> owner;
  private final boolean virtual;
  private final WriterThread writer;
  private final BufferBudget budget;
  private Delegations delegations;

  /** Handed to the writer, which makes it the spare when it is done. */
  private volatile byte[] full;

  private int fullLength;
  private byte[] spare;

  /** How much of the oldest buffer is already in the file. */
  private volatile int saved;

  ThreadRecorder(Thread owner, WriterThread writer, BufferBudget budget) {
    super(FlowInternals.threadId(owner));
    this.owner = new WeakReference<>(owner);
    this.virtual = FlowInternals.isVirtual(owner);
    this.writer = writer;
    this.budget = budget;
    this.file = new TraceFile(threadId, FlowThreads.name(owner));
    this.buffer = new byte[BufferBudget.firstSize(virtual)];
    this.marks = writer.hasMarks ? new ThreadMarks(this, owner, writer, buffer.length) : null;
  }

  @Override
  @DontInline
  protected void enterSlowly(int id, String type) {
    int outer = depth;
    if (outer < 0) {
      if (thrown != null && delegations.expects(type)) {
        marks.throwing.delegateEntered((outer & ~Delegations.MARK) - 1);
      }
      try {
        outer = delegations.settle(outer, type);
      } catch (OutOfMemoryError e) {
        // The stack cannot be inspected now; the mark stays for the next entry.
      }
    }
    if (position(state) >= buffer.length - HEADROOM || full == buffer) {
      FlowInternals.pin();
      try {
        makeRoom();
      } finally {
        FlowInternals.unpin();
      }
    }
    int level = outer & ~Delegations.MARK;
    ThreadSpans spans = marks == null ? null : marks.spans;
    int changes = spans == null ? 0 : spans.beforeEntry();
    // An entry takes a byte or more, so a bound on bytes is one on entries.
    int allowed = marks == null ? buffer.length : marks.beforeEntry(state, level, buffer.length);
    ThreadTasks tasks = marks == null ? null : marks.tasks;
    if (tasks != null && tasks.isChanged) {
      takeName();
      tasks.beforeEntry(level);
    }
    int at = Events.putExits(buffer, position(state), (int) state - level);
    int end = Events.putEnter(buffer, at, id);
    commit(end, outer, level + 1);
    int room = buffer.length - HEADROOM;
    limit = !WIDE_STORES ? 0 : end + allowed < room ? end + allowed : room;
    if (tasks != null) {
      tasks.isChanged = false;
    }
    if (spans != null) {
      // With no call, since the entry is made. See ThreadSpans.changed.
      spans.changesSeen = changes;
      if (spans.changes != changes) {
        limit = 0;
      }
    }
  }

  @Override
  public void delegate(int outer, String type, String delegateType) {
    if (thrown != null) {
      marks.throwing.delegate(outer & ~Delegations.MARK);
    }
    try {
      if (delegations == null) {
        delegations = new Delegations();
      }
      depth = delegations.begin(outer, type, delegateType);
    } catch (OutOfMemoryError e) {
      // Unmarked, a constructor whose super() throws is closed when its caller leaves.
    }
  }

  @Override
  public void delegated(int outer) {
    if (thrown != null) {
      marks.throwing.delegated(outer & ~Delegations.MARK);
    }
    depth = (outer & ~Delegations.MARK) + 1;
  }

  @Override
  @DontInline
  public void caught(Throwable exception) {
    writer.marker.catches.accept(exception);
  }

  /** For the owner: the calls that are open. */
  int level() {
    return (depth < 0 ? delegations.settle(depth, null) : depth) & ~Delegations.MARK;
  }

  /** For the owner. See {@link #awaitsName}. */
  void takeName() {
    if (awaitsName) {
      file.threadName = FlowThreads.name(Thread.currentThread());
      awaitsName = false;
    }
  }

  private void makeRoom() {
    limit = 0;
    // A buffer that was filled between two sweeps is too small for its thread.
    if (full != buffer && !(saved == 0 && full == null && grow())) {
      handOver();
    }
    if (full == buffer) {
      awaitWriter();
    }
  }

  private void handOver() {
    awaitWriter();
    byte[] next = spare == null ? BufferBudget.allocate(buffer.length) : spare;
    // With the heap exhausted, the one buffer is used again when the writer has emptied it.
    synchronized (this) {
      fullLength = (int) (state >>> 32) & POSITION;
      state &= ~((long) POSITION << 32);
      full = buffer;
      buffer = next == null ? buffer : next;
      spare = null;
    }
    writer.enqueue(this);
  }

  private void awaitWriter() {
    while (full != null && !writer.hasStopped()) {
      writer.awaitPass();
    }
    // After a stop, what is left is dropped.
    full = null;
  }

  private boolean grow() {
    byte[] larger = budget.replace(buffer.length);
    if (larger == null) {
      return false;
    }
    System.arraycopy(buffer, 0, larger, 0, buffer.length);
    synchronized (this) {
      buffer = larger;
      spare = null;
    }
    return true;
  }

  /**
   * On the writer thread. Marks are saved with their events, or they alone could use up the limit.
   */
  void saveQueued(Recording recording) throws IOException {
    if (marks != null && marks.file.hasMany()) {
      save(recording, false, false);
    } else {
      saveFull(recording);
    }
  }

  /** Saves the buffer that was handed over, if there is one. */
  private void saveFull(Recording recording) throws IOException {
    writer.checkRunning();
    byte[] bytes = full;
    if (bytes != null) {
      if (marks != null) {
        marks.release();
        marks.save(recording);
      }
      recording.write(file, bytes, saved, fullLength, 0);
      synchronized (this) {
        spare = bytes == buffer ? null : bytes;
        saved = 0;
        full = null;
      }
    }
  }

  /** On the writer thread: saves every event so far. Returns whether that was the last time. */
  boolean sweep(Recording recording, boolean last) throws IOException {
    boolean gone = isGone();
    // A virtual thread is also collected when nothing can wake it, and then its calls stay open.
    boolean returned = gone && !(virtual && owner.get() == null && depth > 0);
    int exits = save(recording, returned, gone || last);
    if (!gone && !last) {
      return false;
    }
    // Gzip takes exits only when there is no new entry.
    recording.write(file, buffer, saved, saved, exits);
    budget.release(virtual, buffer.length);
    return true;
  }

  /** A method of its own, so that the writer does not hold the thread while it writes. */
  private boolean isGone() {
    Thread thread = owner.get();
    return thread == null || FlowThreads.hasEnded(thread);
  }

  /** Returns the exits that follow the last entry. */
  @DontInline
  private int save(Recording recording, boolean returned, boolean ends) throws IOException {
    while (true) {
      saveFull(recording);
      byte[] bytes;
      long committed;
      int exits;
      synchronized (this) {
        if (full != null) {
          continue;
        }
        bytes = buffer;
        committed = committedState();
        int open = returned ? 0 : currentDepth() & ~Delegations.MARK;
        // If the thread has moved on, its depth belongs to later events.
        exits = committedState() == committed ? (int) committed - open : 0;
        if (marks != null) {
          exits = marks.release(committed, exits);
          if (ends) {
            marks.end(committed, exits);
          }
        }
      }
      if (marks != null) {
        marks.save(recording);
      }
      // A window's end also ends the calls that are open. No mark is about those exits.
      exits = ends && writer.closesOpenCalls() ? (int) committed : exits;
      recording.write(file, bytes, saved, position(committed), exits);
      saved = position(committed);
      return exits;
    }
  }

  private static int position(long state) {
    return (int) (state >>> 32) & POSITION;
  }
}
