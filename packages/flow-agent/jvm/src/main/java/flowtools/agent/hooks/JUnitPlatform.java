package flowtools.agent.hooks;

import flowtools.agent.output.MarkKind.SpanKind;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.lang.ref.WeakReference;

/** JUnit 5 and 6. Every engine's events reach the launcher's listeners through one adapter. */
final class JUnitPlatform extends Framework {
  private static final String ADAPTER = "org.junit.platform.launcher.core.ExecutionListenerAdapter";
  private static final String ENGINE = "org.junit.platform.engine.";
  private static final String DESCRIPTOR = ENGINE + "TestDescriptor";
  private static final String METHOD_SOURCE = ENGINE + "support.descriptor.MethodSource";
  private static final String CLASS_SOURCE = ENGINE + "support.descriptor.ClassSource";

  private static final Node ENGINE_NODE = new Node(null, null, null, null, null);

  /** What a container or test, and those around it, give to a name. Each part may be null. */
  private static final class Node {
    final Object descriptor;
    final String owner;
    final String method;

    /**
     * The rounds of a {@code @ParameterizedClass}, and the subclasses that inherit a
     * {@code @Nested} one.
     */
    final String rounds;

    /** Those, and the display names below the method, or below the class if there is none. */
    final String shown;

    Node(Object descriptor, String owner, String method, String rounds, String shown) {
      this.descriptor = descriptor;
      this.owner = owner;
      this.method = method;
      this.rounds = rounds;
      this.shown = shown;
    }

    String name() {
      if (method != null) {
        return shown == null ? owner + "#" + method : owner + "#" + method + " " + shown;
      }
      return owner == null ? String.valueOf(shown) : shown == null ? owner : owner + "#" + shown;
    }
  }

  private final Getter isTest = new Getter(this, DESCRIPTOR, "isTest");
  private final Getter parent = new Getter(this, DESCRIPTOR, "getParent");
  private final Getter source = new Getter(this, DESCRIPTOR, "getSource");
  private final Getter displayName = new Getter(this, DESCRIPTOR, "getDisplayName");
  private final Getter methodName = new Getter(this, METHOD_SOURCE, "getMethodName");
  private final Getter methodClass = new Getter(this, METHOD_SOURCE, "getClassName");
  private final Getter className = new Getter(this, CLASS_SOURCE, "getClassName");
  private final Getter status = new Getter(this, ENGINE + "TestExecutionResult", "getStatus");
  private final Tests tests;

  /** The last test's, until it ends. Most tests share it with the one before. */
  private volatile Node container = ENGINE_NODE;

  /** In a {@code @Suite}, two adapters tell of one container in turn. */
  private volatile WeakReference<Object> lastFailed = new WeakReference<>(null);

  JUnitPlatform(Tests tests) {
    super("the JUnit Platform", SpanKind.TEST.extra, ENGINE + "TestExecutionResult$Status");
    this.tests = tests;
    String test = "Lorg/junit/platform/engine/TestDescriptor;";
    hook(
        ADAPTER,
        "executionStarted",
        "(" + test + ")V",
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return started(values[0], values[1]);
          }
        });
    hook(
        ADAPTER,
        "executionFinished",
        "(" + test + "Lorg/junit/platform/engine/TestExecutionResult;)V",
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            finished(values[0], values[1], values[2]);
            return null;
          }
        });
  }

  private Exit started(Object adapter, Object test) {
    boolean marked = !isVintage(test) && (Boolean) isTest.of(test);
    return marked ? tests.beginOnReturn(adapter, test, nodeOf(test).name()) : null;
  }

  private void finished(Object adapter, Object test, Object result) {
    Tests.Run run = tests.find(adapter, test);
    if (run != null) {
      try {
        run.status = statusOf(result);
      } finally {
        tests.end(run);
      }
    } else if (!isVintage(test)
        && statusOf(result).equals(Tests.FAILED)
        && isContainer(test)
        && test != lastFailed.get()) {
      lastFailed = new WeakReference<>(test);
      tests.markFailure(adapter, nodeOf(test).name());
    }
    if (container.descriptor == test || run == null) {
      container = ENGINE_NODE;
    }
  }

  /** JUnit 4's own notifier tells of a vintage test, which so has one name under any runner. */
  private static boolean isVintage(Object test) {
    return test.getClass().getName().startsWith("org.junit.vintage.");
  }

  /** Below the engine. A test that has no run here is marked through another notifier. */
  private boolean isContainer(Object descriptor) {
    return !(Boolean) isTest.of(descriptor) && parent.of(descriptor) != null;
  }

  private String statusOf(Object result) {
    String name = ((Enum<?>) status.of(result)).name();
    return name.equals("SUCCESSFUL")
        ? Tests.PASSED
        : name.equals("ABORTED") ? Tests.SKIPPED : Tests.FAILED;
  }

  private Node nodeOf(Object descriptor) {
    Object above = parent.of(descriptor);
    if (above == null && !(Boolean) isTest.of(descriptor)) {
      return ENGINE_NODE;
    }
    Node outer = above == null ? ENGINE_NODE : container;
    if (outer.descriptor != above) {
      outer = nodeOf(above);
      container = outer;
    }
    // The outermost method counts, since a dynamic test may name any source.
    Object place = outer.method == null ? source.of(descriptor) : null;
    if (methodName.appliesTo(place)) {
      String owner = (String) methodClass.of(place);
      return new Node(descriptor, owner, (String) methodName.of(place), outer.rounds, outer.rounds);
    }
    String owner = className.appliesTo(place) ? (String) className.of(place) : null;
    if (owner != null && !owner.equals(outer.owner)) {
      boolean isInherited =
          descriptor.getClass().getName().endsWith(".NestedClassTestDescriptor")
              && !owner.startsWith(outer.owner + "$");
      String rounds = isInherited ? join(outer.rounds, "in " + outer.owner) : outer.rounds;
      return new Node(descriptor, owner, null, rounds, rounds);
    }
    String text = DisplayNames.stable((String) displayName.of(descriptor));
    boolean isRound =
        descriptor.getClass().getName().endsWith(".ClassTemplateInvocationTestDescriptor");
    String rounds = isRound ? join(outer.rounds, text) : outer.rounds;
    return new Node(descriptor, outer.owner, outer.method, rounds, join(outer.shown, text));
  }

  private static String join(String outer, String inner) {
    return outer == null ? inner : outer + " > " + inner;
  }
}
