package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;

/** The lines of recording.jsonl. Any thread may add one; the writer thread saves them. */
final class Journal {
  static final String FILE_NAME = "recording.jsonl";

  private static final int FORMAT_VERSION = 1;
  private static final String END = "{\"type\":\"end\"";
  private static final String STARTED = "\"started\":";
  private static final String PID = "\"pid\":";

  /** Longer than any first or last line. */
  private static final int PEEK = 8192;

  private final StringBuilder unsaved = new StringBuilder();
  private boolean ended;

  static void begin(File directory) throws IOException {
    long started = Processes.ownStartTicks();
    // Released recorders read the pid as the last field.
    String line =
        "{\"type\":\"start\",\"version\":"
            + FORMAT_VERSION
            + ",\"runtime\":\"jvm\",\"runtimeVersion\":"
            + quote(System.getProperty("java.version"))
            + ","
            + (started == Processes.UNKNOWN ? "" : STARTED + started + ",")
            + PID
            + Processes.ownPid()
            + "}\n";
    AppendedFile.append(new File(directory, FILE_NAME), line.getBytes(UTF_8));
  }

  /** Whether a running process is writing the recording in {@code directory}. */
  static boolean isLive(File directory) throws IOException {
    File file = new File(directory, FILE_NAME);
    if (!file.isFile()) {
      return false;
    }
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      String first = read(in, 0).split("\n", 2)[0];
      return first.contains(PID)
          && !read(in, Math.max(0, in.length() - PEEK)).contains(END)
          && Processes.isWriting(number(first, PID), number(first, STARTED), file.lastModified());
    } catch (FileNotFoundException e) {
      throw CannotOpenYet.ifWritable(file, e);
    } catch (NumberFormatException edited) {
      return false;
    }
  }

  void thread(TraceFile trace) {
    add(
        "{\"type\":\"thread\",\"thread\":\"thread-" + trace.threadId + "\"",
        "name",
        trace.threadName);
  }

  void skipped(String name, String reason) {
    add("{\"type\":\"skipped\",\"name\":" + quote(name), "reason", reason);
  }

  /** Only the first reason counts. */
  void end(String reason) {
    if (!ended) {
      add(END, "reason", reason);
      ended = true;
    }
  }

  void save(File directory) throws IOException {
    String lines;
    synchronized (this) {
      if (unsaved.length() == 0) {
        return;
      }
      lines = unsaved.toString();
    }
    AppendedFile.append(new File(directory, FILE_NAME), lines.getBytes(UTF_8));
    synchronized (this) {
      unsaved.delete(0, lines.length());
    }
  }

  private synchronized void add(String start, String field, String value) {
    unsaved.append(start + ",\"" + field + "\":" + quote(value) + "}\n");
  }

  private static String quote(String text) {
    return '"' + MethodIds.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  private static long number(String line, String field) {
    int at = line.indexOf(field);
    if (at < 0) {
      return Processes.UNKNOWN;
    }
    String rest = line.substring(at + field.length()).replace('}', ',');
    return Long.parseLong(rest.split(",", 2)[0].trim());
  }

  private static String read(RandomAccessFile in, long from) throws IOException {
    byte[] bytes = new byte[PEEK];
    in.seek(from);
    return new String(bytes, 0, Math.max(0, in.read(bytes)), UTF_8);
  }
}
