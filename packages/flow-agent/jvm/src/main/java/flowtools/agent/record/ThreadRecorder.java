package flowtools.agent.record;

import flowtools.agent.output.Events;
import flowtools.agent.output.Recording;
import flowtools.agent.output.TraceFile;
import java.io.IOException;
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

  /** Links of {@link Recorders} and of {@link WriterThread}'s queue. */
  ThreadRecorder nextInBucket;

  ThreadRecorder nextQueued;
  boolean queued;

  private final WriterThread writer;
  private final BufferBudget budget;
  private final TraceFile file;
  private Delegations delegations;

  /** Handed to the writer, which makes it the spare when it is done. */
  private volatile byte[] full;

  private int fullLength;
  private byte[] spare;

  /** How much of the oldest buffer is already in the file. */
  private volatile int saved;

  ThreadRecorder(Thread owner, WriterThread writer, BufferBudget budget) {
    super(owner);
    this.writer = writer;
    this.budget = budget;
    this.file = new TraceFile(FlowInternals.threadId(owner), owner.getName());
    this.buffer = new byte[BufferBudget.firstSize(owner)];
  }

  Thread owner() {
    return owner;
  }

  @Override
  @DontInline
  protected void enterSlowly(int id, String type) {
    int outer = depth;
    if (outer < 0) {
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
    int at = Events.putExits(buffer, position(state), (int) state - level);
    commit(Events.putEnter(buffer, at, id), outer, level + 1);
    limit = WIDE_STORES ? buffer.length - HEADROOM : 0;
  }

  @Override
  public void delegate(int outer, String type, String delegateType) {
    try {
      if (delegations == null) {
        delegations = new Delegations();
      }
      depth = delegations.begin(outer, type, delegateType);
    } catch (OutOfMemoryError e) {
      // Unmarked, a constructor whose super() throws is closed when its caller leaves.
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
      fullLength = (int) (state >>> 32);
      state &= 0xffffffffL;
      full = buffer;
      buffer = next == null ? buffer : next;
      spare = null;
    }
    writer.enqueue(this);
  }

  private void awaitWriter() {
    while (full != null && !writer.hasStopped()) {
      writer.letWork();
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

  /** On the writer thread: saves the buffer that was handed over, if there is one. */
  void saveFull(Recording recording) throws IOException {
    writer.checkRunning();
    byte[] bytes = full;
    if (bytes != null) {
      recording.write(file, bytes, saved, fullLength);
      synchronized (this) {
        spare = bytes == buffer ? null : bytes;
        saved = 0;
        full = null;
      }
    }
  }

  /** On the writer thread: saves every entry so far. Returns the depth that the file ends at. */
  int saveEntries(Recording recording) throws IOException {
    while (true) {
      saveFull(recording);
      byte[] bytes;
      long committed;
      synchronized (this) {
        if (full != null) {
          continue;
        }
        bytes = buffer;
        committed = committedState();
      }
      recording.write(file, bytes, saved, position(committed));
      saved = position(committed);
      return (int) committed;
    }
  }

  /** On the writer thread, once: saves the entries and the run of exits after them. */
  void saveAll(Recording recording, boolean ended) throws IOException {
    int written = saveEntries(recording);
    int open = ended ? 0 : depth & ~Delegations.MARK;
    // A daemon thread may still be running. If it has moved on, its depth belongs to later events.
    if (full == null && position(committedState()) == saved) {
      byte[] exits = new byte[Events.MAX_LENGTH];
      recording.write(file, exits, 0, Events.putExits(exits, 0, written - open));
    }
    budget.release(owner, buffer.length);
  }

  private static int position(long state) {
    return (int) (state >>> 32);
  }
}
