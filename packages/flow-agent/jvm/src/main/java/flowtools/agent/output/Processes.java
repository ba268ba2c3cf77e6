package flowtools.agent.output;

import java.io.File;
import java.io.IOException;
import java.util.Optional;

/** Process IDs without JMX, which would start logging before the application can configure it. */
final class Processes {
  private static final long UNKNOWN = 0;

  /** Recorders touch their journal far more often than this. */
  private static final long HEARTBEAT_MILLIS = 3000;

  private Processes() {}

  static long ownPid() {
    try {
      // Where it exists, this is several milliseconds faster, and it works on Java 8.
      return Long.parseLong(new File("/proc/self").getCanonicalFile().getName());
    } catch (IOException | NumberFormatException noProcFileSystem) {
      try {
        Class<?> handle = Class.forName("java.lang.ProcessHandle");
        return (Long) handle.getMethod("pid").invoke(handle.getMethod("current").invoke(null));
      } catch (ReflectiveOperationException java8) {
        return UNKNOWN;
      }
    }
  }

  /** Whether the process that began {@code journal} still runs. */
  static boolean isWriting(long pid, File journal) {
    // Our own ID in another's journal means a container, where every run is process 1.
    if (pid != UNKNOWN && pid != ownPid()) {
      try {
        Class<?> handle = Class.forName("java.lang.ProcessHandle");
        return ((Optional<?>) handle.getMethod("of", long.class).invoke(null, pid)).isPresent();
      } catch (ReflectiveOperationException java8) {
        if (new File("/proc/self").exists()) {
          return new File("/proc/" + pid).exists();
        }
      }
    }
    return System.currentTimeMillis() - journal.lastModified() < HEARTBEAT_MILLIS;
  }
}
