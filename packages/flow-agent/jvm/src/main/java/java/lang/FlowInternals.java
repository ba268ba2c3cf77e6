package java.lang;

import java.nio.ByteOrder;
import jdk.internal.misc.Unsafe;
import jdk.internal.vm.Continuation;

/** What the agent needs from inside {@code java.base}, without a module being opened for it. */
public final class FlowInternals {
  static final Unsafe UNSAFE = Unsafe.getUnsafe();
  static final long THREAD_ID;
  static final long BYTE_ARRAY_BASE;

  private static final boolean IS_BIG_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN;
  private static final Class<?> VIRTUAL_THREAD = virtualThreadClass();

  /** The JDK runs the application's hooks in slot 1, and uses no slot above 2. */
  private static final int LAST_SHUTDOWN_SLOT = 9;

  private static final int FIRST_FREE_SHUTDOWN_SLOT = 3;

  static {
    try {
      THREAD_ID = UNSAFE.objectFieldOffset(Thread.class.getDeclaredField("tid"));
      // An int up to Java 24, a long since.
      BYTE_ARRAY_BASE = Unsafe.class.getField("ARRAY_BYTE_BASE_OFFSET").getLong(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this JVM is not built on OpenJDK's class library", e);
    }
  }

  private FlowInternals() {}

  /** Unlike {@link Thread#getId}, this cannot be overridden by code that is being recorded. */
  public static long threadId(Thread thread) {
    return UNSAFE.getLong(thread, THREAD_ID);
  }

  /** How many redefinitions and retransformations of the class HotSpot has accepted. Else 0. */
  public static int redefinitions(Class<?> type) {
    try {
      long count = UNSAFE.objectFieldOffset(Class.class.getDeclaredField("classRedefinedCount"));
      // A class's count also rises with its superclass's.
      Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
      return UNSAFE.getIntVolatile(type, count)
          - (parent == null ? 0 : UNSAFE.getIntVolatile(parent, count));
    } catch (NoSuchFieldException anotherJvm) {
      return 0;
    }
  }

  /** Eight bytes as a little-endian number. The bounds are not checked. */
  public static long eightBytes(byte[] bytes, int at) {
    long value = UNSAFE.getLong(bytes, BYTE_ARRAY_BASE + at);
    return IS_BIG_ENDIAN ? Long.reverseBytes(value) : value;
  }

  /** Other threads see the stores before this no later than those after it. */
  public static void orderStores() {
    UNSAFE.storeFence();
  }

  public static boolean isVirtual(Thread thread) {
    return thread.getClass() == VIRTUAL_THREAD;
  }

  /** By name, since loading the class would load those of the fork-join pool in every JVM. */
  public static boolean isCarrier(Thread thread) {
    return VIRTUAL_THREAD != null
        && thread.getClass().getName().equals("jdk.internal.misc.CarrierThread");
  }

  /**
   * Keeps the current thread, if it is virtual, on its carrier until {@link #unpin}. Unmounted on
   * one of our monitors, it could be next in line with no carrier free, and block the writer.
   */
  public static void pin() {
    if (isVirtual(Thread.currentThread())) {
      Continuation.pin();
    }
  }

  public static void unpin() {
    if (isVirtual(Thread.currentThread())) {
      Continuation.unpin();
    }
  }

  private static Class<?> virtualThreadClass() {
    try {
      return Class.forName("java.lang.VirtualThread", false, null);
    } catch (ClassNotFoundException olderJdk) {
      return null;
    }
  }

  /** Runs {@code hook} when all of the application's shutdown hooks have finished. */
  public static void afterShutdownHooks(Runnable hook) {
    for (int slot = LAST_SHUTDOWN_SLOT; ; slot--) {
      try {
        Shutdown.add(slot, true, hook);
        return;
      } catch (InternalError taken) {
        if (slot == FIRST_FREE_SHUTDOWN_SLOT) {
          throw taken;
        }
      }
    }
  }
}
