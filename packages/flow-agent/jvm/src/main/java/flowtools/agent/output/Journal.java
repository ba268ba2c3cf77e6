package flowtools.agent.output;

import static flowtools.agent.ids.MethodIds.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.CannotOpenYet;
import flowtools.agent.ids.JournalState;
import flowtools.agent.ids.PackFormat;
import flowtools.agent.ids.RecordingFiles;
import flowtools.agent.options.Options;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;

/** The lines of recording.jsonl. Any thread may add one; the writer thread saves them. */
final class Journal {
  private final UnsavedText unsaved = new UnsavedText();
  private boolean ended;

  static void begin(File directory, boolean packed) throws IOException {
    long started = Processes.ownStartTicks();
    // Released recorders read the pid as the last field.
    String line =
        "{\"type\":\"start\",\"version\":"
            + (packed ? PackFormat.VERSION : JournalState.FORMAT_VERSION)
            + ",\"runtime\":\"jvm\",\"runtimeVersion\":"
            + quote(System.getProperty("java.version"))
            + ","
            + (started == Processes.UNKNOWN ? "" : "\"started\":" + started + ",")
            + "\"pid\":"
            + Processes.ownPid()
            + "}\n";
    AppendedFile.append(new File(directory, RecordingFiles.JOURNAL), line.getBytes(UTF_8));
  }

  /** Whether a running process is writing the recording in {@code directory}. */
  static boolean isLive(File directory) throws IOException {
    File file = new File(directory, RecordingFiles.JOURNAL);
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

  /**
   * Lists the extras. Readers ignore the files of any other, which an earlier run may have left.
   */
  void marks(List<String> extras, long epoch, double interval) {
    unsaved.add(
        "{\"type\":\"marks\",\"extras\":[\""
            + String.join("\",\"", extras)
            + "\"],\"epoch\":"
            + epoch
            + (interval > 0 ? ",\"interval\":" + interval : "")
            + "}\n");
  }

  /** Lets readers tell what was never called from what was not recorded. */
  void selection(Options options) {
    unsaved.add(
        "{\"type\":\"selection\",\"target\":"
            + array(options.targets)
            + ",\"exclude\":"
            + array(options.excludes)
            + ",\"constructors\":"
            + options.constructors
            + ",\"lambdas\":"
            + options.lambdas
            + ",\"io\":"
            + options.io
            + ",\"catches\":"
            + options.catches
            + "}\n");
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
  void end(String reason, boolean isDiskFull, long marksSize, TraceWriter writer) {
    if (!ended) {
      String cause = isDiskFull ? ",\"cause\":\"disk\"" : "";
      String marks = marksSize == 0 ? "" : ",\"marks\":" + marksSize;
      long bytes = writer.savedBytes();
      String traces =
          bytes == 0
              ? ""
              : ",\"traces\":{\"suffix\":\"" + writer.suffix() + "\",\"bytes\":" + bytes + "}";
      unsaved.add("{\"type\":\"end\",\"reason\":" + quote(reason) + cause + marks + traces + "}\n");
      ended = true;
    }
  }

  void save(File directory) throws IOException {
    String lines = unsaved.peek();
    if (!lines.isEmpty()) {
      AppendedFile.append(new File(directory, RecordingFiles.JOURNAL), lines.getBytes(UTF_8));
      unsaved.markSaved(lines);
    }
  }

  private static String array(List<String> texts) {
    StringBuilder array = new StringBuilder("[");
    for (int i = 0; i < texts.size(); i++) {
      array.append(i == 0 ? "" : ",").append(quote(texts.get(i)));
    }
    return array.append(']').toString();
  }

  private void add(String start, String field, String value) {
    unsaved.add(start + ",\"" + field + "\":" + quote(value) + "}\n");
  }
}
