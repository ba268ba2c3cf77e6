package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says where this process recorded, or what it loaded instead: to the launcher if there is one. */
public final class Report {
  private static final int MAX_PREFIXES = 64;
  private static final int PREFIXES_SHOWN = 12;

  private final Options options;
  private final Set<String> prefixes = new LinkedHashSet<>();

  Report(Options options) {
    this.options = options;
  }

  /** Keeps the first two parts of the class's package. */
  public synchronized void loaded(String className) {
    if (prefixes.size() < MAX_PREFIXES && !className.startsWith("com.sun.proxy.")) {
      int first = className.indexOf('.');
      int end = Math.max(first, className.indexOf('.', first + 1));
      prefixes.add(end < 0 ? className : className.substring(0, end + 1));
    }
  }

  void recordingIn(File directory) {
    tellLauncher("recording\t" + (directory == options.out ? "." : directory.getName()) + "\n");
  }

  void failed() {
    tellLauncher("failed\t\n");
  }

  synchronized void nothingMatched() {
    if (options.report == null) {
      List<String> shown =
          new ArrayList<>(prefixes).subList(0, Math.min(prefixes.size(), PREFIXES_SHOWN));
      Stderr.say(
          "nothing was recorded: no method matched target="
              + String.join("+", options.targets)
              + "; loaded classes start with "
              + String.join(" ", shown));
    }
    for (String prefix : prefixes) {
      tellLauncher("loaded\t" + MethodIds.printable(prefix) + "\n");
    }
  }

  private void tellLauncher(String line) {
    if (options.report != null) {
      try (OutputStream out = new FileOutputStream(options.report, true)) {
        out.write(line.getBytes(UTF_8));
      } catch (IOException | SecurityException launcherIsGone) {
        // A daemon may outlive the launcher that started it.
      }
    }
  }
}
