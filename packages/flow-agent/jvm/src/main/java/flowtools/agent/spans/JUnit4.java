package flowtools.agent.spans;

import java.util.function.Consumer;

/** JUnit 4.5 and later, where every runner tells a RunNotifier. */
final class JUnit4 extends Framework {
  private static final String NOTIFIER = "org.junit.runner.notification.RunNotifier";

  private final Getter displayName =
      new Getter(this, "org.junit.runner.Description", "getDisplayName");
  private final Getter description =
      new Getter(this, "org.junit.runner.notification.Failure", "getDescription");
  private final Tests tests;

  JUnit4(Tests tests) {
    super("JUnit 4", "tests", NOTIFIER);
    this.tests = tests;
    for (String event : new String[] {"Started", "Finished", "Ignored"}) {
      hook(NOTIFIER, "fireTest" + event, "(Lorg/junit/runner/Description;)V");
    }
    for (String event : new String[] {"Failure", "AssumptionFailed"}) {
      hook(NOTIFIER, "fireTest" + event, "(Lorg/junit/runner/notification/Failure;)V");
    }
  }

  @Override
  Consumer<Object> entered(String method, Object[] values) {
    boolean fails = method.equals("fireTestFailure");
    boolean givesUp = method.equals("fireTestAssumptionFailed");
    Object test = fails || givesUp ? description.of(values[1]) : values[1];
    if (method.equals("fireTestStarted")) {
      return tests.beginOnReturn(values[0], test, nameOf(test));
    }
    Tests.Run run = tests.find(values[0], test);
    // Some runners make a new description for each event.
    String name = run == null ? nameOf(test) : null;
    run = run == null ? tests.find(values[0], name) : run;
    if (run == null) {
      boolean isClass = name.indexOf('#') < 0;
      if (fails && isClass) {
        tests.markFailure(values[0], name);
      }
      return null;
    }
    if (fails) {
      run.status = Tests.FAILED;
    } else if (run.status == null) {
      run.status = method.equals("fireTestFinished") ? Tests.PASSED : Tests.SKIPPED;
    }
    if (!fails && !givesUp) {
      tests.end(run);
    }
    return null;
  }

  /** From {@code adds(shop.CartTest)}, or {@code adds[0](shop.CartTest)} if it is parameterized. */
  private String nameOf(Object test) {
    String text = (String) displayName.of(test);
    int open = text.lastIndexOf('(');
    if (open < 0 || !text.endsWith(")")) {
      return DisplayNames.stable(text);
    }
    String method = DisplayNames.stable(text.substring(0, open));
    int row = method.indexOf('[');
    if (row > 0 && Character.isJavaIdentifierPart(method.charAt(row - 1))) {
      method = method.substring(0, row) + " " + method.substring(row);
    }
    return text.substring(open + 1, text.length() - 1) + "#" + method;
  }
}
