package flowtools.agent.record;

/** Closes the recording when the JVM ends. There are few slots, so all windows share one. */
public final class LastHook implements Runnable {
  private static boolean isRegistered;
  private static volatile WriterThread writer;
  private static volatile boolean hasRun;

  private LastHook() {}

  public static boolean isJvmEnding() {
    return hasRun;
  }

  static synchronized void closes(WriterThread next) {
    if (!isRegistered) {
      FlowInternals.afterShutdownHooks(new LastHook());
      isRegistered = true;
    }
    writer = next;
  }

  static void forget() {
    writer = null;
  }

  @Override
  public void run() {
    hasRun = true;
    WriterThread current = writer;
    if (current != null) {
      current.close();
    }
  }
}
