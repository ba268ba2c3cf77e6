package java.lang;

import static java.lang.FlowInternals.THREAD_ID;
import static java.lang.FlowInternals.UNSAFE;

import java.util.function.Function;
import jdk.internal.vm.annotation.DontInline;

/**
 * The one type that instrumented code refers to, and its fast path. It is in {@code java.lang}
 * because that is the only place that every class loader, OSGi bundle and module can see.
 *
 * <pre>
 * FlowProbe probe = FlowProbe.enter(code);
 * int outer = probe.outer;
 * try { ... } finally { probe.depth = outer; }
 * </pre>
 *
 * {@link FlowWords} says what a code is.
 */
public abstract class FlowProbe {
  /** Probes by the low bits of their thread's ID. */
  public static final FlowProbe[] TABLE = new FlowProbe[1 << 14];

  /** Finds or makes the probe of a thread that is not in {@link #TABLE}. */
  public static Function<Thread, FlowProbe> lookup;

  /**
   * With {@code time}, read after each entry and exit, and never written. The JIT moves no store
   * across a volatile read, and may otherwise drop or delay a depth that the ticker must see.
   */
  public static volatile int fence;

  /** Calls open on this thread. An exit only stores here; the next entry's word implies it. */
  public int depth;

  /** What the method that was just entered must store in {@link #depth} on its way out. */
  public int outer;

  /** The words used in {@link #buffer}. Storing it makes an entry, so it also counts them. */
  protected int position;

  protected int[] buffer;

  /** The fast path takes no entry at a lesser depth. Its {@link #limit} bounds the greater ones. */
  protected int floor;

  /** The fast path writes only below this position, so 0 turns it off. */
  public int limit;

  /**
   * With {@code throws}, a handler stores its exception's class here, at its {@link #outer}, and
   * turns the fast path off. The exception could keep much of the heap from being freed, so it is
   * stored only if the stack has no room for {@link #classOf}. The slow path keeps the array longer
   * than the fast path can get deep.
   */
  public Object[] thrown;

  /** Keeps an index within {@link #thrown}. While it is 0, handlers store nothing. */
  public int throwMask;

  /** Takes the thread's calls while the agent itself calls the program, with the fast path off. */
  public FlowProbe standIn;

  /** Not the thread itself, which must be free to be collected as soon as it ends. */
  public final long threadId;

  protected FlowProbe(long threadId) {
    this.threadId = threadId;
  }

  /**
   * The probe of the thread that loaded the agent, usually main, as a constant for the JIT. If a
   * window comes first, it is the muted one, which is no thread's.
   */
  private static final class First {
    static final FlowProbe PROBE = lookup.apply(Thread.currentThread());
    static final long ID = PROBE.threadId;
  }

  /**
   * Records an entry. As one method it is too large for C1 to inline, whose profiling would slow
   * every caller, and small enough for C2 where it is hot.
   */
  public static FlowProbe enter(int code) {
    long id = UNSAFE.getLong(Thread.currentThread(), THREAD_ID);
    FlowProbe probe = id == First.ID ? First.PROBE : TABLE[(int) id & (TABLE.length - 1)];
    if (probe != null && probe.threadId == id) {
      int outer = probe.depth;
      int at = probe.position;
      if (at < probe.limit && outer >= probe.floor) {
        probe.buffer[at] = (outer + 1 << FlowWords.CODE_BITS) + code;
        // No call may follow the fence: a stack overflow must leave all of the entry or none.
        UNSAFE.storeFence();
        probe.outer = outer;
        probe.depth = outer + 1;
        probe.position = at + 1;
        return probe;
      }
    }
    return enterOtherwise(code);
  }

  /** Records the entry and the exit of a method during which nothing else can be entered. */
  public static void leaf(int code) {
    long id = UNSAFE.getLong(Thread.currentThread(), THREAD_ID);
    FlowProbe probe = id == First.ID ? First.PROBE : TABLE[(int) id & (TABLE.length - 1)];
    if (probe != null && probe.threadId == id) {
      int outer = probe.depth;
      int at = probe.position;
      if (at < probe.limit && outer >= probe.floor) {
        probe.buffer[at] = (outer + 1 << FlowWords.CODE_BITS) + code;
        UNSAFE.storeFence();
        probe.position = at + 1;
        return;
      }
    }
    probe = enterOtherwise(code);
    probe.depth = probe.outer;
  }

  /** The one call that C2 leaves in each method. */
  @DontInline
  private static FlowProbe enterOtherwise(int code) {
    FlowProbe probe = current();
    int outer = probe.depth;
    int at = probe.position;
    if (at >= probe.limit || outer < probe.floor) {
      return enter(FlowWords.id(code), null);
    }
    // Another thread's probe is first in this one's place in the table.
    probe.commit(code, outer, outer + 1);
    return probe;
  }

  /**
   * {@link #enter(int)} for any ID, even one too large for a code.
   *
   * @param type the class's name if this is a constructor, else null
   */
  public static FlowProbe enter(int id, String type) {
    FlowProbe probe = current();
    if (probe.standIn != null) {
      return probe.standIn;
    }
    probe.enterSlowly(id, type);
    return probe;
  }

  /** This and the next two are for the probes of a {@link FlowWindow}. */
  public static FlowProbe enter(int code, int window) {
    return FlowWindow.admits(window) ? enter(code) : FlowWindow.muted;
  }

  public static void leaf(int code, int window) {
    if (FlowWindow.admits(window)) {
      leaf(code);
    }
  }

  public static FlowProbe enter(int id, String type, int window) {
    return FlowWindow.admits(window) ? enter(id, type) : FlowWindow.muted;
  }

  /** Here, so that a handler needs no class that its loader has yet to be asked for. */
  public static Object classOf(Throwable exception) {
    return exception.getClass();
  }

  public static FlowProbe current() {
    Thread thread = Thread.currentThread();
    long id = UNSAFE.getLong(thread, THREAD_ID);
    if (id == First.ID) {
      return First.PROBE;
    }
    FlowProbe probe = TABLE[(int) id & (TABLE.length - 1)];
    return probe != null && probe.threadId == id ? probe : lookup.apply(thread);
  }

  /** Does what {@link #enter(int)} does, in every case. */
  protected abstract void enterSlowly(int id, String type);

  /**
   * Precedes a constructor's {@code super(...)} or {@code this(...)}, which no handler may cover.
   * When that call returns, the constructor stores its own depth again.
   */
  public abstract void delegate(int outer, String type, String delegateType);

  /** With {@code throws}, follows that call in place of the store. */
  public abstract void delegated(int outer);

  /** With {@code catches}, starts a catch block. The caller ignores what this throws. */
  public abstract void caught(Throwable exception);

  /** Makes an entry whose ID and depth fit a word. */
  protected final void commit(int code, int newOuter, int newDepth) {
    buffer[position] = (newDepth << FlowWords.CODE_BITS) + code;
    UNSAFE.storeFence();
    outer = newOuter;
    depth = newDepth;
    position++;
  }

  /**
   * {@link #position} in the high half, and the depth inside the last entry in the low half.
   * Another thread reads it under the probe's lock, after all that it has read and before all that
   * it will.
   */
  public final long committedState() {
    UNSAFE.loadFence();
    int end = position;
    UNSAFE.loadFence();
    int aboveFloor = buffer[end - 1] - (floor << FlowWords.CODE_BITS) >>> FlowWords.CODE_BITS;
    return (long) end << 32 | floor + aboveFloor;
  }

  /** {@link #depth}, read from another thread before whatever that reads next. */
  public final int currentDepth() {
    int current = depth;
    UNSAFE.loadFence();
    return current;
  }
}
