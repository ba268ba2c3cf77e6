package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Optional;

/** Processes without JMX, which would start logging before the application can configure it. */
public final class Processes {
  static final long UNKNOWN = -1;

  private static final long NO_PID = 0;

  /** Recorders touch their journal far more often than this. */
  private static final long HEARTBEAT_MILLIS = 3000;

  /** How long a silent process is believed when its start cannot be told. */
  private static final long SILENCE_MILLIS = 3_600_000;

  /** The time of boot is in whole seconds, and so are some file systems' times. */
  private static final long SLACK_MILLIS = 2000;

  /** Linux gives programs 100 ticks a second, whatever the kernel's own rate. */
  private static final long TICK_MILLIS = 10;

  /** Fields 3 and 22 of /proc/PID/stat, counted from after the name. */
  private static final int STATE = 0;

  private static final int START_TICKS = 19;

  private Processes() {}

  /** 0 if it cannot be told. */
  public static long ownPid() {
    try {
      // Where it exists, this is several milliseconds faster, and it works on Java 8.
      return Long.parseLong(new File("/proc/self").getCanonicalFile().getName());
    } catch (IOException | NumberFormatException noProcFileSystem) {
      try {
        Class<?> handle = Class.forName("java.lang.ProcessHandle");
        return (Long) handle.getMethod("pid").invoke(handle.getMethod("current").invoke(null));
      } catch (ReflectiveOperationException java8) {
        return NO_PID;
      }
    }
  }

  /** When this process started, in clock ticks since boot, or {@link #UNKNOWN}. */
  static long ownStartTicks() {
    String[] stat = stat("self");
    return stat == null ? UNKNOWN : Long.parseLong(stat[START_TICKS]);
  }

  /**
   * Whether the process that began a journal still runs, and not just another with its ID.
   *
   * @param startTicks as the journal has it, or {@link #UNKNOWN}
   * @param touched when the journal was last touched
   */
  static boolean isWriting(long pid, long startTicks, long touched) {
    long silence = System.currentTimeMillis() - touched;
    boolean fresh = silence < HEARTBEAT_MILLIS;
    // Our own ID in another's journal means a container, where every run is process 1.
    if (pid <= NO_PID || pid == ownPid()) {
      return fresh;
    }
    long started = UNKNOWN;
    String[] stat = stat(Long.toString(pid));
    if (stat != null) {
      long ticks = Long.parseLong(stat[START_TICKS]);
      boolean dead = stat[STATE].equals("Z") || stat[STATE].equals("X");
      if (dead || !fresh && startTicks != UNKNOWN && startTicks != ticks) {
        return false;
      }
      long boot = bootMillis();
      started = boot == UNKNOWN ? UNKNOWN : boot + ticks * TICK_MILLIS;
    } else if (new File("/proc/self/stat").exists()) {
      if (!new File("/proc/" + pid).exists()) {
        return false;
      }
    } else {
      try {
        Class<?> type = Class.forName("java.lang.ProcessHandle");
        Optional<?> handle = (Optional<?>) type.getMethod("of", long.class).invoke(null, pid);
        if (!handle.isPresent()) {
          return false;
        }
        started = startMillis(type.getMethod("info").invoke(handle.get()));
      } catch (ReflectiveOperationException java8) {
        return fresh;
      }
    }
    return fresh
        || (started == UNKNOWN ? silence < SILENCE_MILLIS : started <= touched + SLACK_MILLIS);
  }

  private static long startMillis(Object info) throws ReflectiveOperationException {
    Class<?> type = Class.forName("java.lang.ProcessHandle$Info");
    Optional<?> start = (Optional<?>) type.getMethod("startInstant").invoke(info);
    return start.isPresent() ? ((Instant) start.get()).toEpochMilli() : UNKNOWN;
  }

  /** The fields after the name, which may itself hold spaces and brackets. Null if unreadable. */
  private static String[] stat(String process) {
    String text = read("/proc/" + process + "/stat");
    String[] fields = text.substring(text.lastIndexOf(')') + 1).trim().split(" ");
    return fields.length > START_TICKS ? fields : null;
  }

  private static long bootMillis() {
    for (String line : read("/proc/stat").split("\n")) {
      if (line.startsWith("btime ")) {
        return 1000 * Long.parseLong(line.substring("btime ".length()).trim());
      }
    }
    return UNKNOWN;
  }

  /** The words of a line of /proc/PID/status, or null. */
  public static String[] status(String process, String field) {
    for (String line : read("/proc/" + process + "/status").split("\n")) {
      if (line.startsWith(field + ":\t")) {
        return line.substring(field.length() + 2).split("[\t ]");
      }
    }
    return null;
  }

  /** Empty if the file cannot be read. */
  public static String read(String path) {
    try (InputStream in = new FileInputStream(path)) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] chunk = new byte[4096];
      for (int length; (length = in.read(chunk)) > 0; ) {
        all.write(chunk, 0, length);
      }
      return new String(all.toByteArray(), ISO_8859_1);
    } catch (IOException | SecurityException unreadable) {
      return "";
    }
  }
}
