package flowtools.agent.instrument;

import flowtools.agent.output.Recording;
import flowtools.agent.spans.Frameworks;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Deals with the matching classes that did not pass the transformer as they loaded. Those from
 * before the agent are retransformed. The rest are reported at the end: the JVM calls a transformer
 * on the loading thread, and if that has no stack or heap left, loads the class as it is.
 */
final class LoadedClasses {
  private final Set<String> seen = Collections.synchronizedSet(new HashSet<>());

  /**
   * For when another agent retransforms the class, and the JVM hands it over without them again.
   */
  private final Map<Class<?>, ParameterNames> restored =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Instrumentation instrumentation;
  private final Selection selection;
  private final Recording recording;
  private volatile Thread retransforming;
  private boolean refused;

  LoadedClasses(Instrumentation instrumentation, Selection selection, Recording recording) {
    this.instrumentation = instrumentation;
    this.selection = selection;
    this.recording = recording;
  }

  void seen(String className) {
    seen.add(className);
  }

  boolean hasSeen(String className) {
    return seen.contains(className);
  }

  /** Reports a whole class, unless the user wanted none of it. */
  void skipped(String className, String reason) {
    if (!selection.excludesClass(className)) {
      recording.report.matched(className);
      recording.skipped(className, reason);
    }
    seen(className);
  }

  void retransformAll(Frameworks frameworks) {
    retransforming = Thread.currentThread();
    for (Class<?> type : matching()) {
      retransform(type);
    }
    // These were on their way in meanwhile, or a class loader needed them to find a class file.
    for (Class<?> type : matching()) {
      if (!hasSeen(type.getName())) {
        retransform(type);
      }
    }
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (!hasSeen(type.getName()) && isTransformable(type) && frameworks.mayHook(type)) {
        retransform(type);
      }
    }
    retransforming = null;
  }

  /** Null if our retransformation would lose the names of the class's parameters. */
  byte[] withParameterNames(Class<?> redefined, byte[] bytes) {
    boolean ours = retransforming == Thread.currentThread();
    if (!ours && !restored.containsKey(redefined) || !ParameterNames.areLost(bytes)) {
      return bytes;
    }
    ParameterNames names = ours ? ParameterNames.find(redefined) : restored.get(redefined);
    if (names == null || !names.belongTo(bytes)) {
      return ours ? null : bytes;
    }
    restored.put(redefined, names);
    return names.addTo(bytes);
  }

  /**
   * The transformer's answer for a class that is to stay as it is. Given null, the JVM would still
   * replace it with what it handed over, so a retransformation of ours is made to fail instead.
   */
  byte[] unchanged(Class<?> redefined) {
    if (redefined == null || retransforming != Thread.currentThread()) {
      return null;
    }
    refused = true;
    return new byte[8];
  }

  void reportUnseen() {
    for (Class<?> type : matching()) {
      if (!hasSeen(type.getName())) {
        skipped(type.getName(), "it was loaded with no stack or heap to spare");
      }
    }
  }

  private void retransform(Class<?> type) {
    refused = false;
    try {
      instrumentation.retransformClasses(type);
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
      if (!refused) {
        skipped(type.getName(), "the JVM would not retransform it (" + e + ")");
      }
    }
  }

  /** No transformer sees an array or a hidden class, which has a slash in its name. */
  private boolean isTransformable(Class<?> type) {
    return type.getName().indexOf('/') < 0 && instrumentation.isModifiableClass(type);
  }

  private List<Class<?>> matching() {
    List<Class<?>> classes = new ArrayList<>();
    List<Class<?>> proxies = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      String name = type.getName();
      if (selection.takesProxies() && ProxyMethods.isOfTarget(type, selection)) {
        proxies.add(type);
      } else if (selection.matchesClass(name) && isTransformable(type)) {
        classes.add(type);
      }
    }
    // A proxy's rows of lines name the source files of its interfaces, so those go first.
    classes.addAll(proxies);
    return classes;
  }
}
