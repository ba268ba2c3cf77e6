package java.lang;

import static java.lang.FlowInternals.BYTE_ARRAY_BASE;
import static java.lang.FlowInternals.THREAD_ID;
import static java.lang.FlowInternals.UNSAFE;

import java.util.function.Function;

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
 * A code is an enter event's one to three bytes, lowest first, with their number in the top byte.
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

  /** The bits of {@link #state} that hold a position. No buffer may be longer than they allow. */
  protected static final int POSITION = (1 << 19) - 1;

  /** Added to the high half of {@link #state} for each entry. */
  private static final int ONE_ENTRY = POSITION + 1;

  /** {@link #state} counts entries modulo this. */
  public static final int ENTRY_CYCLE = 1 << 13;

  /** Calls open on this thread. An exit only stores here; the next entry writes it. */
  public int depth;

  /** What the method that was just entered must store in {@link #depth} on its way out. */
  public int outer;

  /**
   * From the top: the entries so far (13 bits), the bytes used in {@link #buffer} (19), and the
   * depth that they leave a reader at (32). One field, so that another thread sees values that
   * belong together.
   */
  protected long state;

  protected byte[] buffer;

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
   * Records an entry, after the pending exits, with one store. As one method it is too large for C1
   * to inline, whose profiling would slow every caller, and small enough for C2 where it is hot.
   */
  public static FlowProbe enter(int code) {
    FlowProbe probe = current();
    int outer = probe.depth;
    long before = probe.state;
    int exits = (int) before - outer;
    int at = (int) (before >>> 32) & POSITION;
    if ((exits & ~63) != 0 || at >= probe.limit) {
      if (probe.standIn != null) {
        return probe.standIn;
      }
      probe.enterSlowly(code & 0x3f | (code >> 8 & 0x7f) << 6 | (code >> 16 & 0x7f) << 13, null);
      return probe;
    }
    // One entry, its bytes and one level, as a constant that is added to all three fields at once.
    long after = before + (((long) (ONE_ENTRY + (code >>> 24)) << 32) + 1);
    if (exits != 0) {
      code = code << 8 | (exits - 1);
      after += (1L << 32) - exits;
    }
    UNSAFE.putInt(probe.buffer, BYTE_ARRAY_BASE + at, code);
    // No call may follow the fence: a stack overflow must leave all of the event or none.
    UNSAFE.storeFence();
    probe.outer = outer;
    probe.depth = outer + 1;
    probe.state = after;
    return probe;
  }

  /** Records the entry and the exit of a method during which nothing else can be entered. */
  public static void leaf(int code) {
    FlowProbe probe = enter(code);
    probe.depth = probe.outer;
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

  /** Completes an entry whose bytes end at {@code position}. */
  protected final void commit(int position, int newOuter, int newDepth) {
    UNSAFE.storeFence();
    outer = newOuter;
    depth = newDepth;
    state = (long) ((int) (state >>> 32) + ONE_ENTRY & ~POSITION | position) << 32 | newDepth;
  }

  /** The entries that a {@link #state} has counted, modulo {@link #ENTRY_CYCLE}. */
  public static int entries(long state) {
    return (int) (state >>> 32) >>> 19;
  }

  /**
   * {@link #state}, read from another thread, after all that it has read and before all that it
   * will.
   */
  public final long committedState() {
    UNSAFE.loadFence();
    long committed = state;
    UNSAFE.loadFence();
    return committed;
  }

  /** {@link #depth}, read from another thread before whatever that reads next. */
  public final int currentDepth() {
    int current = depth;
    UNSAFE.loadFence();
    return current;
  }
}
