package flowtools.agent.control;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.ids.PackedEvents;
import flowtools.agent.ids.RecordingFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the controller prints: messages, progress on a terminal, and the closing line. */
final class Display {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int PREFIXES_SHOWN = 12;
  private static final String[] UNITS = {"B", "kB", "MB", "GB", "TB"};

  private final boolean isTerminal = stderrIsTerminal();
  private long awakeSince;
  private boolean showsProgress;

  void say(String message) {
    System.err.println(
        (showsProgress ? ERASE_LINE : "") + "flow-agent: " + MethodIds.printable(message));
    showsProgress = false;
  }

  void progress(JvmProcess target, ReportLines reported, boolean stopping) {
    if (!isTerminal) {
      return;
    }
    String text = stopping ? "stopping" : "putting probes into " + target;
    if (reported.has("awake") && !stopping) {
      awakeSince = awakeSince == 0 ? System.nanoTime() : awakeSince;
      long seconds = (System.nanoTime() - awakeSince) / 1_000_000_000;
      Traces traces = new Traces(target, reported);
      // A pack would have to be read each time to count its threads.
      String count = traces.pack == null ? threads(traces.files) + ", " : "";
      text = "recording for " + seconds + " s: " + count + traces.size() + " (Ctrl-C stops)";
    }
    System.err.print(ERASE_LINE + "flow-agent: " + text);
    showsProgress = true;
  }

  void closingLine(JvmProcess target, ReportLines reported, List<String> prefixes)
      throws IOException {
    if (!reported.has("recording")) {
      List<String> loaded = new ArrayList<>(reported.all("loaded"));
      loaded.addAll(reported.all("dependency"));
      String some = String.join(" ", loaded.subList(0, Math.min(loaded.size(), PREFIXES_SHOWN)));
      say(
          reported.has("matched") || loaded.isEmpty()
              ? "nothing was recorded"
              : "nothing was recorded: no method matched; loaded classes start with " + some);
      return;
    }
    Traces traces = new Traces(target, reported);
    int count = traces.pack == null ? traces.files : PackedEvents.countThreads(traces.pack);
    String line = "recorded " + threads(count) + " in " + shown(traces.directory);
    line += " (" + traces.size() + " of traces)";
    String end = reported.first("closed");
    if ("limit".equals(end) || "error".equals(end)) {
      line += "; it was cut short";
    } else if (!reported.has("ended")) {
      line += "; it had no exit, and may be cut short";
    } else if (count == 0) {
      line += "; methods matched, but none was called";
    }
    List<String> missed = new ArrayList<>();
    for (int i = 0; i < prefixes.size() && reported.has("matched"); i++) {
      if (!reported.all("matched").contains(Integer.toString(i))) {
        missed.add(prefixes.get(i));
      }
    }
    say(missed.isEmpty() ? line : line + "; no method matched target=" + String.join("+", missed));
  }

  private static String threads(int count) {
    return count + (count == 1 ? " thread" : " threads");
  }

  private static String shown(Path path) {
    Path here = Paths.get("").toAbsolutePath();
    return (path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path).toString();
  }

  private static boolean stderrIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Paths.get("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException noProcFileSystem) {
      return System.console() != null;
    }
  }

  /** The trace files, or the pack, that are there now. */
  private static final class Traces {
    Path directory;
    int files;
    File pack;
    long bytes;

    Traces(JvmProcess target, ReportLines reported) {
      if (reported.has("awake") && reported.has("recording")) {
        String out = MethodIds.unquote(reported.first("awake"));
        directory = Paths.get(out, reported.first("recording")).normalize();
        String root = target.sharesFiles() ? "" : target.root.toString();
        File[] all = new File(root + directory).listFiles();
        for (File file : all == null ? new File[0] : all) {
          if (file.getName().startsWith("thread-")) {
            files++;
            bytes += file.length();
          } else if (file.getName().equals(RecordingFiles.PACK) && file.isFile()) {
            pack = file;
            bytes += file.length();
          }
        }
      }
    }

    String size() {
      int unit = 0;
      double value = bytes;
      for (; value >= 1000 && unit < UNITS.length - 1; unit++) {
        value /= 1000;
      }
      return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", value, UNITS[unit]);
    }
  }
}
