package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** The process's real stderr. System.err may be the application's, and a test may be reading it. */
public final class Stderr {
  private static final FileOutputStream STREAM = new FileOutputStream(FileDescriptor.err);
  private static final StringBuilder UNSAID = new StringBuilder();
  private static final String PREFIX = "flow-agent: ";

  private static volatile File report;

  private Stderr() {}

  /** Sends the messages to a controller's report, or with null to stderr again. */
  public static void divertTo(File file) {
    report = file;
  }

  /** Initializes this class, which a security manager could later forbid. */
  public static void open() {}

  /** Keeps a message for the next {@link #flush}, since this thread may be forbidden to block. */
  public static void say(String message) {
    String line = PREFIX + MethodIds.printable(message) + "\n";
    synchronized (UNSAID) {
      UNSAID.append(line);
    }
  }

  /**
   * For the agent's own threads, and the one that loads it. Returns false if messages are left, for
   * want of a descriptor.
   */
  public static boolean flush() {
    String lines;
    synchronized (UNSAID) {
      if (UNSAID.length() == 0) {
        return true;
      }
      lines = UNSAID.toString();
      UNSAID.setLength(0);
    }
    File diverted = report;
    if (diverted != null) {
      if (Report.append(diverted, ("\n" + lines).replace("\n" + PREFIX, "\nsay\t").substring(1))) {
        return true;
      }
      synchronized (UNSAID) {
        UNSAID.insert(0, lines);
      }
      return false;
    }
    try {
      STREAM.write(lines.getBytes(UTF_8));
    } catch (IOException | RuntimeException closedOrBroken) {
      // There is nowhere else to say it.
    }
    return true;
  }
}
