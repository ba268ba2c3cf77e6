package flowtools.agent.instrument;

import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;

/**
 * Puts the selected methods of class files in the mapping, and loads none of them. Where processes
 * share a directory, one that loads no target may be the build tool that is about to compile it. So
 * what is read at the start waits for the first target, and if none comes is read again at the end.
 */
final class Scan extends ClassFiles {
  private static final int MAGIC = 0xcafebabe;

  private static final class Found {
    final List<String> keys;
    final List<String> locations;
    final int release;

    Found(List<String> keys, List<String> locations, int release) {
      this.keys = keys;
      this.locations = locations;
      this.release = release;
    }
  }

  private final Options options;
  private final Selection selection;
  private final MethodPublisher publisher;
  private final Recording recording;

  /** By class, while the paths are being read. */
  private Map<String, Found> classes;

  private boolean pathHasMethods;

  /** Null once they are in the mapping. */
  private volatile Map<String, Found> unpublished;

  Scan(Options options, Selection selection, MethodPublisher publisher, Recording recording) {
    super(options.targets);
    this.options = options;
    this.selection = selection;
    this.publisher = publisher;
    this.recording = recording;
  }

  void start() {
    unpublished = read(true);
    if (!options.append) {
      publish();
    }
  }

  /** It does no I/O, and may be done twice at once. */
  void publish() {
    publish(unpublished);
  }

  void finish() {
    Map<String, Found> found = unpublished == null ? null : read(false);
    // A run may have many such processes, and each would leave a directory with the same mapping.
    if (found != null && !recording.report.wasListed(hashOf(found))) {
      publish(found);
    }
  }

  @Override
  void found(InputStream classFile, int release) throws IOException {
    ClassReader reader = new ClassReader(classFile);
    if (reader.readInt(0) != MAGIC) {
      throw new IOException("it is not a class file");
    }
    String className = reader.getClassName().replace('/', '.');
    if (!selection.matchesClass(className)) {
      return;
    }
    SelectedMethods methods = new SelectedMethods(className, reader, null, selection);
    Found found = new Found(methods.recordedKeys(), publisher.locationsOf(methods), release);
    pathHasMethods |= !found.keys.isEmpty();
    // As on a class path, the first of a name hides the rest.
    Found earlier = classes.get(className);
    if (earlier == null || earlier.release < release) {
      classes.put(className, found);
    }
  }

  @Override
  void failed(String path, Throwable cause) {
    String why = cause.getMessage();
    // ASM says only where it ran off the end.
    if (why == null
        || cause instanceof IndexOutOfBoundsException
        || cause instanceof NullPointerException) {
      why = "it is damaged";
    }
    recording.skipped(path, "scan cannot read it (" + why + ")");
  }

  private Map<String, Found> read(boolean isFirst) {
    Map<String, Found> result = classes = new TreeMap<>();
    for (int i = 0; i < options.scan.size(); i++) {
      File path = new File(options.scan.get(i));
      pathHasMethods = false;
      search(path);
      if (pathHasMethods) {
        recording.report.scanned(i);
      } else if (isFirst && options.report == null) {
        // The launcher has checked the path, and knows whether Node found anything there.
        String why =
            path.exists()
                ? "no class file there has a matching method"
                : "no such file or directory";
        Stderr.say("scan=" + path + ": " + why);
      }
    }
    classes = null;
    return result;
  }

  private void publish(Map<String, Found> found) {
    if (found == null) {
      return;
    }
    for (Map.Entry<String, Found> each : found.entrySet()) {
      if (!each.getValue().keys.isEmpty()) {
        recording.report.matched(each.getKey());
        publisher.publish(each.getValue().keys, each.getValue().locations);
      }
    }
    recording.report.listed(hashOf(found));
    unpublished = null;
  }

  private static int hashOf(Map<String, Found> classes) {
    int hash = 0;
    for (Found each : classes.values()) {
      hash = 31 * hash + each.keys.hashCode();
    }
    return hash;
  }
}
