package flowtools.agent.hooks;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import flowtools.agent.record.Marker;
import java.lang.FlowHook.Handler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  public HookTable(Options options, MethodIds ids, Marker marker) {
    frameworks = Frameworks.wanted(options, ids, marker);
    handlers = new Handler[numberCount()];
    for (Framework framework : frameworks) {
      for (Hook hook : framework.hooks) {
        handlers[hook.number] = hook.handler;
        if (hook.isInEveryClass) {
          interfaceHooks.add(hook);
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
  public List<Class<?>> toHook(Class<?>[] classes) {
    List<Class<?>> interfaces = new ArrayList<>();
    for (Hook hook : interfaceHooks) {
      for (Class<?> type : classes) {
        if (type.getName().equals(hook.typeName)) {
          interfaces.add(type);
        }
      }
    }
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> type : classes) {
      boolean mayHook = !loaded(type.getName()).isEmpty();
      for (Class<?> each : interfaces) {
        mayHook |= each.isAssignableFrom(type);
      }
      if (mayHook) {
        found.add(type);
      }
    }
    return found;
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
