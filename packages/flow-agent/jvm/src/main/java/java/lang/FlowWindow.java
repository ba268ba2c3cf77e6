package java.lang;

import java.util.function.IntPredicate;

/**
 * The entries of a recording that can end before the JVM does. A frame keeps its code when its
 * class is retransformed, and one that waits for a monitor has yet to run its probe. So each entry
 * names its window, and only the open window's are recorded.
 *
 * <p>A thread gets a probe only here, once its window is checked, and a closing window takes all
 * probes away. However long a thread stalls after the check, it cannot meet a later window's.
 */
public final class FlowWindow {
  /** The number of a recording that lasts as long as the JVM, and so needs none of this. */
  public static final int ENDLESS = 0;

  /** The window that is open. With none it is {@link #ENDLESS}, which no entry names. */
  public static volatile int open;

  /** Gives the current thread a probe, if the window is that one. Returns whether it has one. */
  public static volatile IntPredicate admission;

  /** Takes the calls that are not recorded. */
  public static FlowProbe muted;

  private FlowWindow() {}

  /** Whether the current thread records in this window. It then has its probe. */
  public static boolean admits(int window) {
    if (window != open) {
      return false;
    }
    if (FlowProbe.current() != muted) {
      return true;
    }
    IntPredicate current = admission;
    return current != null && current.test(window);
  }
}
