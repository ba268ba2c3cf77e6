package flowtools.agent.instrument;

import flowtools.agent.hooks.HookTable;
import flowtools.agent.output.Recording;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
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
  /** Each retransformation stops the program, for a time that grows with all that it has loaded. */
  private static final int BATCH = 100;

  /** The thread that is putting probes in or taking them out. A JVM has one recording at a time. */
  private static volatile Thread retransforming;

  private final Set<String> seen = Collections.synchronizedSet(new HashSet<>());

  /** The classes that have probes or hooks. */
  private final Set<String> changed = Collections.synchronizedSet(new HashSet<>());

  /**
   * For when another agent retransforms the class, and the JVM hands it over without them again.
   */
  private final Map<Class<?>, ParameterNames> restored =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Instrumentation instrumentation;
  private final Selection selection;
  private final Recording recording;
  private boolean refused;

  LoadedClasses(Instrumentation instrumentation, Selection selection, Recording recording) {
    this.instrumentation = instrumentation;
    this.selection = selection;
    this.recording = recording;
  }

  /** For a transformer that is given a loaded class. */
  static boolean isOurRetransformation() {
    return retransforming == Thread.currentThread();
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

  void retransformAll(HookTable hooks) {
    List<Class<?>> classes = candidates();
    List<Class<?>> matching = matching(classes);
    if (!matching.isEmpty()) {
      retransform(matching);
      // These were on their way in meanwhile, or a class loader needed them to find a class file.
      retransform(unseen(matching(candidates())));
      classes = candidates();
    }
    List<Class<?>> hookable =
        mayHookJdk(hooks) ? Arrays.asList(instrumentation.getAllLoadedClasses()) : classes;
    retransform(unseen(hooks.toHook(hookable)));
    for (Class<?> type : unseen(classes)) {
      if (type.getClassLoader() != null && !Selection.isOffLimits(type.getName())) {
        recording.report.loaded(type.getName(), type.getClassLoader(), domainOf(type));
      }
    }
  }

  /**
   * The loaded classes, less nearly all of the JDK's and the agent's. A JVM starts with a thousand
   * of those, and this code runs in the interpreter.
   */
  private List<Class<?>> candidates() {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      // A proxy of a target may be named like the JDK's classes.
      if (type.getClassLoader() != null
          || selection.takesProxies()
          || !type.isArray() && !Selection.isOffLimits(type.getName())) {
        classes.add(type);
      }
    }
    return classes;
  }

  private static boolean mayHookJdk(HookTable hooks) {
    for (String name : hooks.classNames()) {
      if (Selection.isOffLimits(name)) {
        return true;
      }
    }
    return !hooks.interfaceHooks.isEmpty();
  }

  private static ProtectionDomain domainOf(Class<?> type) {
    try {
      return type.getProtectionDomain();
    } catch (SecurityException refused) {
      return null;
    }
  }

  /** The second round is for the classes that were on their way in during the first. */
  void restoreAll() {
    Set<Class<?>> done = new HashSet<>();
    for (int round = 0; round < 2; round++) {
      List<Class<?>> classes = new ArrayList<>();
      for (Class<?> type : instrumentation.getAllLoadedClasses()) {
        if (changed.contains(type.getName()) && done.add(type)) {
          classes.add(type);
        }
      }
      retransform(classes);
    }
  }

  /** Null if our retransformation would lose the names of the class's parameters. */
  byte[] withParameterNames(Class<?> redefined, byte[] bytes) {
    boolean ours = isOurRetransformation();
    ParameterNames known = restored.get(redefined);
    if (!ours && known == null || !ParameterNames.areLost(bytes)) {
      return bytes;
    }
    ParameterNames names = known == null ? ParameterNames.find(redefined) : known;
    if (names == null || !names.belongTo(bytes)) {
      return ours ? null : bytes;
    }
    restored.put(redefined, names);
    return names.addTo(bytes);
  }

  /** The transformer's answer for a class that it has changed. */
  byte[] changed(String name, byte[] result) {
    if (selection.window != FlowWindow.ENDLESS) {
      changed.add(Transformer.nameOf(name, result));
    }
    return result;
  }

  /**
   * The transformer's answer for a class that is to have no probes. Given null, the JVM replaces it
   * with what it handed over. Where that would lose something, our retransformation is made to
   * fail.
   */
  byte[] unchanged(Class<?> redefined, byte[] bytes) {
    if (redefined == null || !isOurRetransformation()) {
      return null;
    }
    try {
      byte[] whole = withParameterNames(redefined, bytes);
      if (whole != null) {
        return whole == bytes ? null : whole;
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError unreadable) {
      // Then it cannot be told.
    }
    refused = true;
    return new byte[8];
  }

  void reportUnseen() {
    for (Class<?> type : unseen(matching(candidates()))) {
      skipped(type.getName(), "it was loaded with no stack or heap to spare");
    }
  }

  private List<Class<?>> unseen(List<Class<?>> classes) {
    List<Class<?>> unseen = new ArrayList<>();
    for (Class<?> type : classes) {
      if (!hasSeen(type.getName()) && isTransformable(type)) {
        unseen.add(type);
      }
    }
    return unseen;
  }

  private void retransform(List<Class<?>> classes) {
    retransforming = Thread.currentThread();
    try {
      for (int from = 0; from < classes.size(); from += BATCH) {
        retransformAtOnce(classes.subList(from, Math.min(from + BATCH, classes.size())));
      }
    } finally {
      retransforming = null;
    }
  }

  /** The JVM takes all or none, so after a failure each half is tried. */
  private void retransformAtOnce(List<Class<?>> classes) {
    refused = false;
    try {
      instrumentation.retransformClasses(classes.toArray(new Class<?>[0]));
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
      int half = classes.size() / 2;
      if (half > 0) {
        retransformAtOnce(classes.subList(0, half));
        retransformAtOnce(classes.subList(half, classes.size()));
      } else if (!refused) {
        skipped(classes.get(0).getName(), "the JVM would not retransform it (" + e + ")");
      }
    }
  }

  /** No transformer sees an array or a hidden class, which has a slash in its name. */
  private boolean isTransformable(Class<?> type) {
    return type.getName().indexOf('/') < 0 && instrumentation.isModifiableClass(type);
  }

  private List<Class<?>> matching(List<Class<?>> candidates) {
    List<Class<?>> classes = new ArrayList<>();
    List<Class<?>> proxies = new ArrayList<>();
    for (Class<?> type : candidates) {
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
