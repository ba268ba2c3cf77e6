package flowtools.agent.instrument;

import flowtools.agent.output.Recording;
import java.lang.instrument.Instrumentation;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Reports the matching classes that the transformer never dealt with. The JVM calls it on the
 * loading thread, and if that has no stack or heap left, loads the class as it is.
 */
final class MissedClasses implements Runnable {
  private final Set<String> seen = Collections.synchronizedSet(new HashSet<>());
  private final Instrumentation instrumentation;
  private final Selection selection;
  private final Recording recording;

  MissedClasses(Instrumentation instrumentation, Selection selection, Recording recording) {
    this.instrumentation = instrumentation;
    this.selection = selection;
    this.recording = recording;
  }

  void seen(String className) {
    seen.add(className);
  }

  @Override
  public void run() {
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      String name = loaded.getName();
      if (selection.matchesClass(name)
          && !seen.contains(name)
          && instrumentation.isModifiableClass(loaded)) {
        recording.report.matched(name);
        recording.skipped(name, "it was loaded with no stack or heap to spare");
      }
    }
  }
}
