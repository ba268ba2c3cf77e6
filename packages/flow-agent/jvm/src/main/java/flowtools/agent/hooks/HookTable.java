package flowtools.agent.hooks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import flowtools.agent.record.Marker;
import java.lang.FlowHook.Handler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The hooks of one recording: by class for the rewriter, and by number for {@link FlowHook}. */
public final class HookTable {
  /**
   * A hook keeps its number while the JVM lives. Code that one window hooked may still run in the
   * next, which may have other frameworks.
   */
  private static final Map<String, Integer> NUMBERS = new HashMap<>();

  /** For any class that has their method. */
  public final List<Hook> interfaceHooks = new ArrayList<>();

  public final Handler[] handlers;

  private final List<Framework> frameworks;
  private final Map<String, List<Hook>> byClass = new HashMap<>();

  /** The names of the methods for which a class may get {@link #interfaceHooks}. */
  private final Set<String> interfaceMethods = new LinkedHashSet<>();

  /** By a name's first letter, a bit for its length. */
  private final long[] lengths = new long[256];

  public HookTable(Options options, MethodIds ids, Marker marker) {
    frameworks = Frameworks.wanted(options, ids, marker);
    handlers = new Handler[numberCount()];
    for (Framework framework : frameworks) {
      for (Hook hook : framework.hooks) {
        handlers[hook.number] = hook.handler;
        if (hook.isInEveryClass) {
          interfaceHooks.add(hook);
          if (!hook.needsAnother) {
            interfaceMethods.add(hook.method);
            lengths[hook.method.charAt(0)] |= 1L << hook.method.length();
          }
        } else {
          byClass.putIfAbsent(hook.typeName, new ArrayList<>());
          byClass.get(hook.typeName).add(hook);
        }
      }
    }
  }

  static synchronized int numberOf(String hook) {
    NUMBERS.putIfAbsent(hook, NUMBERS.size());
    return NUMBERS.get(hook);
  }

  private static synchronized int numberCount() {
    return NUMBERS.size();
  }

  public boolean isEmpty() {
    return frameworks.isEmpty();
  }

  /** The classes that hooks are declared for, or that show a framework to be in use. */
  public Set<String> classNames() {
    Set<String> names = new LinkedHashSet<>(byClass.keySet());
    for (Framework framework : frameworks) {
      if (framework.commonClass != null) {
        names.add(framework.commonClass);
      }
    }
    return names;
  }

  /** Whether a text in a class file is the name of a method in {@link #interfaceHooks}. */
  public boolean isInterfaceMethod(byte[] bytes, int at, int length) {
    return (lengths[bytes[at] & 0xff] & 1L << length) != 0
        && interfaceMethods.contains(new String(bytes, at, length, ISO_8859_1));
  }

  /** Notes that a class is loaded, and returns the hooks that are for it alone. */
  public List<Hook> loaded(String className) {
    for (int i = 0; i < frameworks.size(); i++) {
      if (className.equals(frameworks.get(i).commonClass)) {
        frameworks.get(i).isUsed = true;
      }
    }
    return byClass.getOrDefault(className, Collections.emptyList());
  }

  /**
   * Those of the classes from before the recording that may have a method to hook. None is asked
   * for its interfaces, since reflection would then keep a cache for each.
   */
  public List<Class<?>> toHook(List<Class<?>> classes) {
    Set<String> names = new LinkedHashSet<>();
    for (Hook hook : interfaceHooks) {
      names.add(hook.typeName);
    }
    List<Class<?>> interfaces = new ArrayList<>();
    for (Class<?> type : classes) {
      if (names.contains(type.getName())) {
        interfaces.add(type);
      }
    }
    Set<Class<?>> found = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      if (!loaded(type.getName()).isEmpty()) {
        found.add(type);
      }
      for (Class<?> each : interfaces) {
        if (each.isAssignableFrom(type)) {
          addWithSuperclasses(type, found);
        }
      }
    }
    return new ArrayList<>(found);
  }

  /** A class may inherit an interface's method from one that does not implement the interface. */
  private static void addWithSuperclasses(Class<?> type, Set<Class<?>> found) {
    found.add(type);
    Class<?> parent = type.getSuperclass();
    if (parent != null && parent.getClassLoader() != null) {
      addWithSuperclasses(parent, found);
    }
  }

  public void placed(Hook hook) {
    hook.framework.isHooked = true;
  }

  /** At the end, since until then the class to hook may yet be loaded. */
  public void reportUnhooked() {
    for (Framework framework : frameworks) {
      if (framework.isUsed && !framework.isHooked) {
        framework.notRecognised();
      }
    }
  }
}
