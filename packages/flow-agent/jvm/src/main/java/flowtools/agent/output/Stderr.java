package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** The process's real stderr. System.err may be the application's, and a test may be reading it. */
public final class Stderr {
  private static final FileOutputStream STREAM = new FileOutputStream(FileDescriptor.err);

  private Stderr() {}

  /** Initializes this class, which a security manager could later forbid. */
  public static void open() {}

  public static void say(String message) {
    try {
      STREAM.write(("flow-agent: " + MethodIds.printable(message) + "\n").getBytes(UTF_8));
    } catch (IOException closed) {
      // There is nowhere else to say it.
    }
  }
}
