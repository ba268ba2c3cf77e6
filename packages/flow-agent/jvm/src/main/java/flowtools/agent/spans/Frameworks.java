package flowtools.agent.spans;

import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.record.Marker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The frameworks whose tests or requests one recording marks. It listens to {@link FlowHook}. */
public final class Frameworks implements BiFunction<String, Object[], Consumer<Object>> {
  /** For any class that has their method. */
  public final List<Hook> interfaceHooks = new ArrayList<>();

  private final Map<String, List<Hook>> byClass = new HashMap<>();
  private final Map<String, Framework> byMethod = new HashMap<>();
  private final Map<String, Framework> byWitness = new HashMap<>();

  public Frameworks(Marker marker) {
    if (marker.records(SpanKind.TEST)) {
      Tests tests = new Tests(marker);
      add(new JUnitPlatform(tests));
      add(new JUnit4(tests));
      add(new TestNg(tests));
    }
    if (marker.records(SpanKind.REQUEST)) {
      add(new Servlets(marker));
    }
  }

  public boolean isEmpty() {
    return byMethod.isEmpty();
  }

  /** Notes that a class is loaded, and returns the hooks that are for it alone. */
  public List<Hook> loaded(String className) {
    Framework framework = byWitness.get(className);
    if (framework != null) {
      framework.wasSeen = true;
    }
    return byClass.getOrDefault(className, Collections.emptyList());
  }

  /**
   * Those of the classes from before the recording that may have a method to hook. None is asked
   * for its interfaces, which would give each a cache of reflection's.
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
    byMethod.get(hook.method).isHooked = true;
  }

  /** At the end, since until then the class to hook may yet be loaded. */
  public void reportUnhooked() {
    for (Framework framework : byWitness.values()) {
      if (framework.wasSeen && !framework.isHooked) {
        framework.notRecognised();
      }
    }
  }

  @Override
  public Consumer<Object> apply(String method, Object[] values) {
    Framework framework = byMethod.get(method);
    return framework == null ? null : framework.entered(method, values);
  }

  private void add(Framework framework) {
    for (Hook hook : framework.classHooks) {
      byClass.putIfAbsent(hook.typeName, new ArrayList<>());
      byClass.get(hook.typeName).add(hook);
      byMethod.put(hook.method, framework);
    }
    for (Hook hook : framework.interfaceHooks) {
      interfaceHooks.add(hook);
      byMethod.put(hook.method, framework);
    }
    if (framework.witness != null) {
      byWitness.put(framework.witness, framework);
    }
  }
}
