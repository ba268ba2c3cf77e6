package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;

/** The lines of recording.jsonl. Any thread may add one; the writer thread saves them. */
final class Journal {
  static final String FILE_NAME = "recording.jsonl";

  private static final int FORMAT_VERSION = 1;
  private static final String END = "{\"type\":\"end\"";
  private static final String PID = "\"pid\":";

  /** Longer than any first or last line. */
  private static final int PEEK = 8192;

  private final StringBuilder unsaved = new StringBuilder();

  static void begin(File directory) throws IOException {
    String line =
        "{\"type\":\"start\",\"version\":"
            + FORMAT_VERSION
            + ",\"runtime\":\"jvm\",\"runtimeVersion\":"
            + quote(System.getProperty("java.version"))
            + ","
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
      String head = read(in, 0);
      int start = head.indexOf(PID) + PID.length();
      int end = head.indexOf('}', start);
      return head.contains(PID)
          && end > start
          && !read(in, Math.max(0, in.length() - PEEK)).contains(END)
          && Processes.isWriting(Long.parseLong(head.substring(start, end).trim()), file);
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

  void end(String reason) {
    add(END, "reason", reason);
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

  private static String read(RandomAccessFile in, long from) throws IOException {
    byte[] bytes = new byte[PEEK];
    in.seek(from);
    return new String(bytes, 0, Math.max(0, in.read(bytes)), UTF_8);
  }
}
