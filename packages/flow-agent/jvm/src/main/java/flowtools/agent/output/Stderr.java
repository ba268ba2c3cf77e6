package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** The process's real stderr. System.err may be the application's, and a test may be reading it. */
public final class Stderr {
  private static final FileOutputStream STREAM = new FileOutputStream(FileDescriptor.err);
  private static final StringBuilder UNSAID = new StringBuilder();

  private Stderr() {}

  /** Initializes this class, which a security manager could later forbid. */
  public static void open() {}

  /** Keeps a message for the next {@link #flush}, since this thread may be forbidden to block. */
  public static void say(String message) {
    String line = "flow-agent: " + MethodIds.printable(message) + "\n";
    synchronized (UNSAID) {
      UNSAID.append(line);
    }
  }

  /** For the writer thread, and the one that loads the agent. */
  public static void flush() {
    byte[] lines;
    synchronized (UNSAID) {
      if (UNSAID.length() == 0) {
        return;
      }
      lines = UNSAID.toString().getBytes(UTF_8);
      UNSAID.setLength(0);
    }
    try {
      STREAM.write(lines);
    } catch (IOException | RuntimeException closedOrBroken) {
      // There is nowhere else to say it.
    }
  }
}
