package flowtools.agent.hooks;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Optional;

/**
 * A public method of a framework's public type, in any class loader. What it calls is kept out of
 * the trace, since the program did not call it.
 */
final class Getter extends ClassValue<Optional<Method>> {
  private final Framework framework;
  private final String typeName;
  private final String name;
  private final int arity;

  Getter(Framework framework, String typeName, String name) {
    this(framework, typeName, name, 0);
  }

  Getter(Framework framework, String typeName, String name, int arity) {
    this.framework = framework;
    this.typeName = typeName;
    this.name = name;
    this.arity = arity;
  }

  /** The class or interface of that name that {@code type} is or inherits, or null. */
  static Class<?> supertype(Class<?> type, String name) {
    if (type == null || type.getName().equals(name)) {
      return type;
    }
    for (Class<?> each : type.getInterfaces()) {
      Class<?> found = supertype(each, name);
      if (found != null) {
        return found;
      }
    }
    return supertype(type.getSuperclass(), name);
  }

  boolean appliesTo(Object target) {
    return target != null && get(target.getClass()).isPresent();
  }

  /** Its result, with null for an empty Optional. */
  Object of(Object target, Object... arguments) {
    Method method = methodOf(target);
    FlowProbe probe = FlowProbe.current();
    FlowProbe before = probe.standIn;
    try {
      probe.standIn = FlowWindow.muted;
      probe.limit = 0;
      Object result = method.invoke(target, arguments);
      return result instanceof Optional ? ((Optional<?>) result).orElse(null) : result;
    } catch (IllegalAccessException e) {
      framework.notRecognised();
      throw new IllegalStateException(e);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e);
    } finally {
      probe.standIn = before;
    }
  }

  Method methodOf(Object target) {
    Method method = get(target.getClass()).orElse(null);
    if (method == null) {
      framework.notRecognised();
      throw new IllegalStateException(name);
    }
    return method;
  }

  @Override
  protected Optional<Method> computeValue(Class<?> type) {
    Class<?> declaring = supertype(type, typeName);
    try {
      for (Method each : declaring == null ? new Method[0] : declaring.getMethods()) {
        if (each.getName().equals(name) && each.getParameterCount() == arity) {
          skipChecks(each);
          return Optional.of(each);
        }
      }
    } catch (LinkageError incompleteClassPath) {
      // As good as a version that lacks the method.
    }
    return Optional.empty();
  }

  /** Each checked call would walk the stack to find its caller. */
  private static void skipChecks(Method method) {
    try {
      method.setAccessible(true);
    } catch (RuntimeException refused) {
      // It is public, so it works with the checks too.
    }
  }
}
