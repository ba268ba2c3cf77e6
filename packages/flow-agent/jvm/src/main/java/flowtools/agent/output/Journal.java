package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.JournalState;
import flowtools.agent.ids.MethodIds;
import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;

/** The lines of recording.jsonl. Any thread may add one; the writer thread saves them. */
final class Journal {
  static final String FILE_NAME = RecordingFiles.JOURNAL;

  private final StringBuilder unsaved = new StringBuilder();
  private boolean ended;

  static void begin(File directory) throws IOException {
    long started = Processes.ownStartTicks();
    // Released recorders read the pid as the last field.
    String line =
        "{\"type\":\"start\",\"version\":"
            + JournalState.FORMAT_VERSION
            + ",\"runtime\":\"jvm\",\"runtimeVersion\":"
            + quote(System.getProperty("java.version"))
            + ","
            + (started == Processes.UNKNOWN ? "" : "\"started\":" + started + ",")
            + "\"pid\":"
            + Processes.ownPid()
            + "}\n";
    AppendedFile.append(new File(directory, FILE_NAME), line.getBytes(UTF_8));
  }

  /** Whether a running process is writing the recording in {@code directory}. */
  static boolean isLive(File directory) throws IOException {
    File file = new File(directory, FILE_NAME);
    try {
      JournalState state = new JournalState(file);
      long started = state.number("started", Processes.UNKNOWN);
      return state.isOpen()
          && Processes.isWriting(
              state.number("pid", Processes.UNKNOWN), started, file.lastModified());
    } catch (FileNotFoundException e) {
      throw CannotOpenYet.ifWritable(file, e);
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
      add("{\"type\":\"end\"", "reason", reason);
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
}
