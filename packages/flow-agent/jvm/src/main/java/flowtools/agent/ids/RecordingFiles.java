package flowtools.agent.ids;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Which files in a directory belong to a recording. */
public final class RecordingFiles {
  public static final String CLOCK = "clock.bin";
  public static final String IDS = "ids.properties";
  public static final String INDEX = "index.tsv";
  public static final String JOURNAL = "recording.jsonl";
  public static final String LINES = "lines.jsonl";
  public static final String PACK = "threads.pack";
  public static final String SPANS = "spans.bin";

  private static final String[] TRACE_SUFFIXES = {".flow", ".jsonl", ".flow.gz", ".jsonl.gz"};

  private RecordingFiles() {}

  public static String marksOf(long threadId) {
    return "marks-" + threadId + ".bin";
  }

  public static boolean holdsRecording(File directory) throws IOException {
    return !ownFiles(directory).isEmpty();
  }

  /**
   * The traces and their marks or their pack, the index, the mapping, the lines and the journal.
   */
  public static List<File> ownFiles(File directory) throws IOException {
    List<File> files = traces(directory);
    for (String name : list(directory)) {
      if (name.equals(IDS)
          || name.equals(INDEX)
          || name.equals(JOURNAL)
          || name.equals(LINES)
          || name.equals(PACK)
          || name.equals(SPANS)
          || name.equals(CLOCK)
          || isNumbered(name, "marks-", ".bin")) {
        files.add(new File(directory, name));
      }
    }
    return files;
  }

  public static List<File> processes(File directory) throws IOException {
    List<File> found = new ArrayList<>();
    for (String name : list(directory)) {
      if (isNumbered(name, "process-", "") && new File(directory, name).isDirectory()) {
        found.add(new File(directory, name));
      }
    }
    return found;
  }

  static List<File> traces(File directory) throws IOException {
    List<File> found = new ArrayList<>();
    for (String name : list(directory)) {
      for (String suffix : TRACE_SUFFIXES) {
        if (isNumbered(name, "thread-", suffix)) {
          found.add(new File(directory, name));
        }
      }
    }
    return found;
  }

  private static String[] list(File directory) throws IOException {
    String[] names = directory.list();
    if (names == null) {
      throw CannotOpenYet.ifReadable(
          directory, new IOException(directory + ": not a directory that can be read"));
    }
    return names;
  }

  /** By hand, because loading the regular expression classes would slow every start. */
  private static boolean isNumbered(String name, String prefix, String suffix) {
    int end = name.length() - suffix.length();
    int at = prefix.length();
    while (at < end && name.charAt(at) >= '0' && name.charAt(at) <= '9') {
      at++;
    }
    return at == end && at > prefix.length() && name.startsWith(prefix) && name.endsWith(suffix);
  }
}
