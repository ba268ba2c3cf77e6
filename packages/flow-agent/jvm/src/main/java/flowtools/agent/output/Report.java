package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;

/**
 * Says where this process recorded, or what it loaded instead: to the launcher if there is one, in
 * lines of "kind, tab, value". Lines are kept until they are saved. The program's threads call only
 * the methods that note something, which do no I/O and wait for none.
 */
public final class Report {
  private static final int PREFIXES_SHOWN = 12;

  private final Options options;
  private final LoadedPrefixes prefixes = new LoadedPrefixes();

  /** By the target's index. */
  private final boolean[] matched;

  private final UnsavedText unsaved = new UnsavedText();

  Report(Options options) {
    this.options = options;
    this.matched = new boolean[options.targets.size()];
  }

  /** On the thread that loads the agent. All other lines are saved by the writer. */
  public void started() {
    String line = "started\tjvm\n";
    if (options.report != null && !append(options.report, line)) {
      unsaved.add(line);
    }
  }

  /** Notes the targets of a class that got probes, or that should have and was skipped. */
  public synchronized void matched(String className) {
    for (int i = 0; i < matched.length; i++) {
      if (!matched[i] && className.startsWith(options.targets.get(i))) {
        unsaved.add("matched\t" + i + "\n");
        matched[i] = true;
      }
    }
  }

  /** Notes that the path with this index in {@code scan} has matching methods. */
  public synchronized void scanned(int index) {
    unsaved.add("scanned\t" + index + "\n");
  }

  /** Notes the hash of what a scan put in the mapping. */
  public synchronized void listed(int hash) {
    unsaved.add("listed\t" + hash + "\n");
  }

  /** Whether another process under the same launcher has listed the same. */
  public boolean wasListed(int hash) {
    try {
      return options.report != null
          && new String(Files.readAllBytes(options.report.toPath()), UTF_8)
              .contains("\nlisted\t" + hash + "\n");
    } catch (IOException | RuntimeException launcherIsGone) {
      return false;
    }
  }

  /** Returns false if lines are left, for want of a descriptor. */
  boolean trySave() {
    String lines = unsaved.peek();
    if (options.report != null && !lines.isEmpty() && !append(options.report, lines)) {
      return false;
    }
    unsaved.markSaved(lines);
    return true;
  }

  void ended() {
    unsaved.add("ended\tjvm\n");
  }

  /** Notes a class that matched no target. {@code loader} and {@code domain} may be null. */
  public void loaded(String className, ClassLoader loader, ProtectionDomain domain) {
    prefixes.add(className, loader, domain);
  }

  void recordingIn(File directory) {
    unsaved.add("recording\t" + (directory == options.out ? "." : directory.getName()) + "\n");
  }

  void failed() {
    unsaved.add("failed\t\n");
  }

  void nothingMatched() {
    List<String> loaded = prefixes.all();
    String main = LoadedPrefixes.ofMainClass();
    boolean hasMain = loaded.remove(main);
    if (hasMain) {
      loaded.add(0, main);
    }
    if (options.report == null && !anyMatched()) {
      Stderr.say(
          "nothing was recorded: no method matched target="
              + String.join("+", options.targets)
              + spellingAdvice()
              + "; loaded classes start with "
              + String.join(" ", loaded.subList(0, Math.min(loaded.size(), PREFIXES_SHOWN))));
    }
    for (String prefix : loaded) {
      // The launcher shows the dependencies last, however like the target they are.
      String kind = hasMain && !prefix.equals(main) ? "dependency" : "loaded";
      unsaved.add(kind + "\t" + MethodIds.printable(prefix) + "\n");
    }
  }

  /** For targets that are written as a pattern or a path: com.shop.* and com/shop/. */
  private String spellingAdvice() {
    List<String> meant = new ArrayList<>();
    for (String target : options.targets) {
      String prefix = target.replace('/', '.').replaceFirst("\\*+$", "");
      meant.add(prefix.isEmpty() ? target : prefix);
    }
    return meant.equals(options.targets)
        ? ""
        : "; a target is the start of a class name, so write target=" + String.join("+", meant);
  }

  private synchronized boolean anyMatched() {
    for (boolean each : matched) {
      if (each) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if it is worth trying again, because only a descriptor was lacking. */
  public static boolean append(File report, String lines) {
    try (OutputStream out = new FileOutputStream(report, true)) {
      out.write(lines.getBytes(UTF_8));
    } catch (FileNotFoundException e) {
      return !report.isFile() || !report.canWrite();
    } catch (IOException | SecurityException readerIsGone) {
      // A daemon may outlive the launcher that started it, and a window its controller.
    }
    return true;
  }
}
