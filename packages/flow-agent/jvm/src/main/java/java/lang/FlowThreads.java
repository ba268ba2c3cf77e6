package java.lang;

import static java.lang.FlowInternals.UNSAFE;

/**
 * Threads, through their fields and the JVM's natives. The methods of Thread and LockSupport may be
 * overridden, mocked, or watched by a detector of blocking calls.
 */
public final class FlowThreads {
  private static final long ABSENT = -1;
  private static final long NAME = offsetOf(Thread.class, "name");

  /** HotSpot's own thread, which is 0 unless a platform thread is alive. */
  private static final long NATIVE_THREAD = offsetOf(Thread.class, "eetop");

  /** A thread's Runnable, which since Java 19 is in the holder. */
  private static final long TARGET = offsetOf(Thread.class, "target");

  private static final long HOLDER = offsetOf(Thread.class, "holder");

  private static final boolean HAS_GET_REFERENCE = hasGetReference();

  private FlowThreads() {}

  public static String name(Thread thread) {
    Object name = read(thread, NAME);
    // An array in early releases of Java 8.
    return name instanceof char[] ? new String((char[]) name) : name == null ? "" : (String) name;
  }

  /** What a platform thread is to run: its Runnable, or else the thread itself. */
  public static Object bodyOf(Thread thread) {
    Object body;
    if (TARGET != ABSENT) {
      body = read(thread, TARGET);
    } else {
      Object holder = HOLDER == ABSENT ? null : read(thread, HOLDER);
      long task = holder == null ? ABSENT : offsetOf(holder.getClass(), "task");
      body = task == ABSENT ? null : read(holder, task);
    }
    return body == null ? thread : body;
  }

  /** For a thread that has been started. */
  public static boolean hasEnded(Thread thread) {
    if (FlowInternals.isVirtual(thread)) {
      return !thread.isAlive() && thread.getState() == Thread.State.TERMINATED;
    }
    return NATIVE_THREAD == ABSENT
        ? !thread.isAlive()
        : UNSAFE.getLongVolatile(thread, NATIVE_THREAD) == 0;
  }

  /** For the agent's own threads only, since it takes the permit. It may return early. */
  public static void pause(long nanos) {
    // An interrupt, from code that interrupts every thread, would turn the pause into a spin.
    Thread.interrupted();
    if (nanos > 0) {
      UNSAFE.park(false, nanos);
    }
  }

  /** Ends a platform thread's present or next {@link #pause}. */
  public static void wake(Thread thread) {
    UNSAFE.unpark(thread);
  }

  private static Object read(Object base, long offset) {
    return HAS_GET_REFERENCE ? UNSAFE.getReference(base, offset) : UNSAFE.getObject(base, offset);
  }

  private static long offsetOf(Class<?> type, String field) {
    try {
      return UNSAFE.objectFieldOffset(type.getDeclaredField(field));
    } catch (NoSuchFieldException e) {
      if (field.equals("name")) {
        throw new IllegalStateException("this JVM is not built on OpenJDK's class library", e);
      }
      return ABSENT;
    }
  }

  private static boolean hasGetReference() {
    try {
      UNSAFE.getReference(Thread.currentThread(), NAME);
      return true;
    } catch (NoSuchMethodError beforeJava12) {
      return false;
    }
  }
}
