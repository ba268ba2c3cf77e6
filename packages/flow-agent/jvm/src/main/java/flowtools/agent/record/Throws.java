package flowtools.agent.record;

import flowtools.agent.output.Mark;
import flowtools.agent.output.MarkKind;
import flowtools.agent.output.MarksFile;
import java.util.Arrays;

/**
 * Turns what one thread's handlers leave in {@link FlowProbe#thrown} into marks. The owner does so
 * before its next entry, or the writer if it comes first, and either holds the recorder's lock.
 */
final class Throws {
  /**
   * No handler runs when {@code super(...)} throws. So a constructor's slot holds one of these
   * during that call, and one that is left with it has thrown: what its recorded delegate threw, or
   * else something that no probe has seen.
   */
  private static final Object AS_CALLEE = new Object();

  private static final Object UNKNOWN = new Object();

  private static final int MAX_SPARE_SLOTS = FlowWords.DEPTH_RANGE;

  /** Whether some throws have no mark for lack of heap. */
  volatile boolean lackedHeap;

  private final FlowProbe probe;
  private final MarksFile file;
  private volatile boolean closed;
  private boolean failedToGrow;

  /** The lowest slot of a constructor that may be inside {@code super(...)}. */
  private int delegating;

  // Where the last mark ends, and its class.
  private long lastCalls;
  private int lastDepth;
  private String lastType;

  Throws(FlowProbe probe, MarksFile file, int bufferSize) {
    this.probe = probe;
    this.file = file;
    probe.thrown = new Object[Integer.highestOneBit(4 * spareSlots(bufferSize) - 1)];
    probe.throwMask = probe.thrown.length - 1;
  }

  /** Whether a call from {@code level} up to {@code depth} may have thrown. It needs no lock. */
  boolean arePending(int level, int depth) {
    Object[] thrown = probe.thrown;
    for (int slot = level; slot < depth && !closed; slot++) {
      if (thrown[slot] != null) {
        return true;
      }
    }
    return false;
  }

  /** Marks the exits from {@code state} down to {@code level} that were by a throw. */
  void mark(long state, long calls, int level) {
    Object[] thrown = probe.thrown;
    int depth = (int) state;
    while (depth > level && !closed) {
      Object cause = thrown[depth - 1];
      int floor = depth - 1;
      if (cause != null) {
        while (floor > level && (thrown[floor - 1] == cause || thrown[floor - 1] == AS_CALLEE)) {
          floor--;
        }
        // An owner that has nothing pending moves on without the lock, and uses the slots again.
        if (probe.committedState() != state) {
          return;
        }
        add(cause, calls, depth, floor);
        for (int slot = floor; slot < depth; slot++) {
          thrown[slot] = null;
        }
      }
      depth = floor;
    }
  }

  /** How many exits after the last entry of {@code state} have been marked, or passed over. */
  int exitsMarked(long state, long calls) {
    return calls == lastCalls ? (int) state - lastDepth : 0;
  }

  boolean lackSlots(int level, int bufferSize) {
    return !closed && level + (failedToGrow ? 1 : spareSlots(bufferSize)) > probe.thrown.length;
  }

  void addSlots(int level, int bufferSize) {
    try {
      int length = Integer.highestOneBit(level + spareSlots(bufferSize)) << 1;
      probe.thrown = Arrays.copyOf(probe.thrown, length);
      probe.throwMask = length - 1;
      failedToGrow = false;
    } catch (OutOfMemoryError e) {
      // Each try costs a full collection, so the next comes only when no slot is left.
      failedToGrow = true;
      if (level >= probe.thrown.length) {
        close();
        lackedHeap = true;
      }
    }
  }

  /** How many entries may follow one at {@code level} without a look at the slots. */
  int fastEntries(int level) {
    return closed ? Integer.MAX_VALUE : isDelegating(level) ? 0 : probe.thrown.length - 1 - level;
  }

  /** The constructor at {@code level} is about to call {@code super(...)} or {@code this(...)}. */
  void delegate(int level) {
    delegating = isDelegating(level) ? delegating : level;
    probe.limit = 0;
    put(level, UNKNOWN);
  }

  /** The constructor that it calls is recorded, and is being entered. */
  void delegateEntered(int level) {
    put(level, AS_CALLEE);
  }

  void delegated(int level) {
    put(level, null);
  }

  /** Handlers keep nothing from now on, since nobody would take it from them. */
  void close() {
    closed = true;
    probe.throwMask = 0;
    Object[] thrown = probe.thrown;
    for (int slot = 0; slot < thrown.length; slot++) {
      thrown[slot] = null;
    }
  }

  /** The slots of open calls hold nothing else. */
  private boolean isDelegating(int level) {
    return !closed && delegating < level && probe.thrown[delegating] != null;
  }

  private void put(int slot, Object value) {
    if (!closed) {
      FlowInternals.orderStores();
      probe.thrown[slot] = value;
      FlowInternals.orderStores();
    }
  }

  private void add(Object cause, long calls, int depth, int floor) {
    boolean follows = calls == lastCalls;
    if (follows && depth > lastDepth) {
      // Readers need marks in order, and a processor may show the writer stores in another.
      return;
    }
    try {
      Object thrown = cause instanceof Throwable ? cause.getClass() : cause;
      String type =
          thrown instanceof Class
              ? ((Class<?>) thrown).getName()
              : cause == AS_CALLEE && follows && depth == lastDepth ? lastType : null;
      file.add(new Mark(MarkKind.THREW, calls, depth, depth - floor, type));
      lastCalls = calls;
      lastDepth = floor;
      lastType = type;
    } catch (OutOfMemoryError e) {
      lackedHeap = true;
    }
  }

  /** In step with the buffer, so that only a busy thread pays for a rare slow path. */
  private static int spareSlots(int bufferSize) {
    return bufferSize < 4 * MAX_SPARE_SLOTS ? bufferSize / 4 : MAX_SPARE_SLOTS;
  }
}
